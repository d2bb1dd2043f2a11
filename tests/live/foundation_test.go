package live

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/objc"
)

func TestStrings(t *testing.T) {
	inPool(t, func() {
		text := foundation.NewStringWithString("a\x00é𝄞")
		testenv.Equal(t, text.Length(), 5)
		testenv.Equal(t, text.CharacterAtIndex(3), 0xD834)
		testenv.Equal(t, text.UppercaseString(), "A\x00É𝄞")
		testenv.Equal(t, text.HasSuffix("𝄞"), true)
		testenv.Equal(t, text.Compare("b"), foundation.OrderedAscending)

		mutable := foundation.NewMutableStringWithString("bad ")
		mutable.AppendString("\xff")
		testenv.Equal(t, mutable.Description(), "bad \uFFFD")
	})
}

func TestCollections(t *testing.T) {
	inPool(t, func() {
		array := foundation.NewMutableArray()
		array.AddObject(foundation.String_StringWithString("b"))
		array.InsertObjectAtIndex(foundation.String_StringWithString("a"), 0)
		testenv.Equal(t, array.ComponentsJoinedByString("+"), "a+b")
		testenv.Equal(t, foundation.ArrayToSlice[string](array.Array), []string{"a", "b"})
		testenv.Equal(t, array.IndexOfObject(objc.NewObject()), foundation.NotFound)

		counts := map[string]int{"one": 1, "minus": -2}
		dictionary := foundation.DictOf(counts)
		one := dictionary.ObjectForKey(foundation.String_StringWithString("one"))
		testenv.Equal(t, foundation.NumberFrom(one.Ptr()).DoubleValue(), 1)
		testenv.Equal(t, foundation.DictToMap[string, int](dictionary), counts)

		testenv.Equal(t, foundation.String_StringWithString("é").DataUsingEncoding(foundation.UTF8StringEncoding), []byte{0xC3, 0xA9})
	})
}

func TestFoundationCallsBlocksAndFunctionPointers(t *testing.T) {
	inPool(t, func() {
		var seen []string
		array := foundation.ArrayOf([]string{"ccc", "a", "bb"})
		sorted := array.SortedArrayUsingComparator(func(a, b objc.Object) foundation.ComparisonResult {
			return foundation.StringFrom(a.Ptr()).Compare(b.Description())
		})
		foundation.ArrayOf(sorted).EnumerateObjectsUsingBlock(func(item objc.Object, index uint, stop *bool) {
			seen, *stop = append(seen, item.Description()), index == 1
		})
		testenv.Equal(t, seen, []string{"a", "bb"})

		queue, ran := foundation.NewOperationQueue(), make(chan bool, 1)
		queue.AddOperationWithBlock(func() { ran <- foundation.Thread_CurrentThread().IsMainThread() })
		testenv.Equal(t, <-ran, false)
		queue.WaitUntilAllOperationsAreFinished()
	})
}

func TestRangesAndRects(t *testing.T) {
	inPool(t, func() {
		text := foundation.String_StringWithString("Hello, World")
		found := text.RangeOfString("World")
		testenv.Equal(t, found, foundation.MakeRange(7, 5))
		testenv.Equal(t, text.SubstringWithRange(found), "World")
		testenv.Equal(t, text.RangeOfString("absent").Location, foundation.NotFound)
		testenv.Equal(t, foundation.MaxRange(found), text.Length())
		testenv.Equal(t, []bool{foundation.LocationInRange(6, found), foundation.LocationInRange(7, found), foundation.LocationInRange(12, found)},
			[]bool{false, true, false})

		rect := foundation.MakeRect(1, 2, 30, 40)
		testenv.Equal(t, foundation.Value_ValueWithRect(rect).RectValue(), rect)
		testenv.Equal(t, foundation.IntegralRect(foundation.MakeRect(1.5, 2.5, 29, 39)), rect)
		testenv.Equal(t, []float64{foundation.MinX(rect), foundation.MidX(rect), foundation.MaxX(rect), foundation.Width(rect)}, []float64{1, 16, 31, 30})
		testenv.Equal(t, []float64{foundation.MinY(rect), foundation.MidY(rect), foundation.MaxY(rect), foundation.Height(rect)}, []float64{2, 22, 42, 40})

		transform := foundation.AffineTransform_Transform()
		transform.ScaleXByYBy(2, 3)
		testenv.Equal(t, transform.TransformPoint(rect.Origin), foundation.MakePoint(2, 6))
	})
}

func TestErrors(t *testing.T) {
	inPool(t, func() {
		files, folder := foundation.FileManager_DefaultManager(), t.TempDir()
		made := filepath.Join(folder, "né", "b")
		testenv.Equal(t, files.TryCreateDirectoryAtPathWithIntermediateDirectoriesAttributes(made, true, nil), nil)
		testenv.Equal(t, must(os.Stat(made)).IsDir(), true)
		if _, err := files.TryAttributesOfItemAtPath(filepath.Join(folder, "absent")); !errors.Is(err, fs.ErrNotExist) {
			t.Errorf("got %v, want an error that is fs.ErrNotExist", err)
		}

		_, err := foundation.JSONObjectWithData([]byte("[1, !"), 0)
		testenv.Equal(t, err.(*objc.Error).Domain, "NSCocoaErrorDomain")
		testenv.Equal(t, foundation.ToNSError(0, err).Ptr(), err.(*objc.Error).Ptr())
		testenv.Equal(t, foundation.ToGoError(foundation.ToNSError(3, errors.New("from Go"))).Error(), "from Go (GoErrorDomain 3)")
		testenv.Equal(t, foundation.ToGoError(foundation.ToNSError(3, nil)), nil)

		json := must(foundation.DataWithJSONObject(foundation.ArrayOf([]any{"a", 2}), 0))
		parsed := foundation.ArrayFrom(must(foundation.JSONObjectWithData(json, 0)).Ptr())
		testenv.Equal(t, parsed.ComponentsJoinedByString(" "), "a 2")
	})
}

func TestXMLParserDelegate(t *testing.T) {
	inPool(t, func() {
		var events []string
		delegate := &foundation.XMLParserDelegate{}
		delegate.SetParserDidStartElementNamespaceURIQualifiedNameAttributes(
			func(_ foundation.XMLParser, name, _, _ string, attributes stringMap) {
				events = append(events, name+lookUp(attributes, "id"))
			})
		delegate.SetParserFoundCharacters(func(_ foundation.XMLParser, text string) { events = append(events, text) })

		parser := foundation.NewXMLParserWithData([]byte(`<list><item id="7">text</item></list>`))
		parser.SetDelegate(delegate)
		testenv.Equal(t, parser.Parse(), true)
		testenv.Equal(t, events, []string{"list", "item7", "text"})
	})
}

type Observer struct{ objc.Object }

func (o Observer) Noticed(notification foundation.Notification) {
	names := objc.State[[]string](o)
	*names = append(*names, string(notification.Name()))
}

func TestNotifications(t *testing.T) {
	inPool(t, func() {
		class := objc.NewClass[Observer](objc.Sel("noticed:"))
		objc.RegisterClass(class)
		center, observer := foundation.NotificationCenter_DefaultCenter(), class.New()
		sender := objc.NewObject()

		var senders []objc.Object
		token := center.AddObserverForNameObjectQueueUsingBlock("Ping", nil, nil, func(notification foundation.Notification) {
			senders = append(senders, notification.Object_())
		})
		center.AddObserverSelectorNameObject(observer, objc.Sel("noticed:"), "Ping", nil)
		center.PostNotificationNameObject("Ping", sender)
		center.PostNotificationNameObject("Other", sender)
		center.RemoveObserver(token)
		center.RemoveObserver(observer)
		center.PostNotificationNameObject("Ping", sender)

		testenv.Equal(t, senders, []objc.Object{sender})
		testenv.Equal(t, *objc.State[[]string](observer), []string{"Ping"})
	})
}

// Squares has only NSArray's two primitive methods. Foundation derives the rest.
type Squares struct {
	foundation.Array `objc:"NSArray"`
}

func (s Squares) Count() uint { return 4 }

func (s Squares) ObjectAtIndex(index uint) objc.Object {
	return foundation.Number_NumberWithUnsignedInteger(index * index).Object
}

func TestSubclassOfAFoundationClass(t *testing.T) {
	inPool(t, func() {
		class := objc.NewClass[Squares](objc.Sel("count"), objc.Sel("objectAtIndex:"))
		objc.RegisterClass(class)
		squares := class.Alloc()
		defer squares.Release()
		testenv.Equal(t, squares.ComponentsJoinedByString(","), "0,1,4,9")
		testenv.Equal(t, slices.Max(foundation.ArrayToSlice[int](squares.Array)), 9)
	})
}
