package bridge

import (
	"sync"
	"unsafe"
)

var (
	dataClass       = ClassRef{Name: "NSData"}
	arrayClass      = ClassRef{Name: "NSArray"}
	dictionaryClass = ClassRef{Name: "NSDictionary"}
	nullClass       = ClassRef{Name: "NSNull"}

	initWithBytes   = Method{Selector: "initWithBytes:length:", Signature: "@ p u64"}
	initWithObjects = Method{Selector: "initWithObjects:count:", Signature: "@ p u64"}
	initWithEntries = Method{Selector: "initWithObjects:forKeys:count:", Signature: "@ p p u64"}
	getBytes        = Method{Selector: "getBytes:length:", Signature: "v p u64"}
	getObjects      = Method{Selector: "getObjects:range:", Signature: "v p " + rangeType}
	getEntries      = Method{Selector: "getObjects:andKeys:", Signature: "v p p"}
	count           = Method{Selector: "count", Signature: "u64"}
	null            = Method{Selector: "null", Signature: "@"}
)

// NonNilSlice turns a nil slice into an empty one.
func NonNilSlice[T any](items []T) []T {
	if items == nil {
		return []T{}
	}
	return items
}

// NonNilMap turns a nil map into an empty one.
func NonNilMap[K comparable, V any](m map[K]V) map[K]V {
	if m == nil {
		return map[K]V{}
	}
	return m
}

// NewData makes an NSData.
func NewData(bytes []byte) (data unsafe.Pointer) {
	if bytes == nil {
		return nil
	}
	first, size := unsafe.SliceData(bytes), len(bytes)
	blank := Ask[unsafe.Pointer](&alloc, dataClass.Get())
	initWithBytes.Send(blank, unsafe.Pointer(&data), unsafe.Pointer(&first), unsafe.Pointer(&size))
	return data
}

// GoBytes copies an NSData.
func GoBytes(data unsafe.Pointer) []byte {
	if data == nil {
		return nil
	}
	bytes := make([]byte, Ask[int](&length, data))
	if first, size := unsafe.SliceData(bytes), len(bytes); size > 0 {
		getBytes.Send(data, nil, unsafe.Pointer(&first), unsafe.Pointer(&size))
	}
	return bytes
}

// members collects owned references for a collection.
type members []unsafe.Pointer

// add stores NSNull for nil, which no collection can hold.
func (m *members) add(object unsafe.Pointer) {
	if object == nil {
		object = Retain(Ask[unsafe.Pointer](&null, nullClass.Get()))
	}
	*m = append(*m, object)
}

func (m *members) release() {
	for _, object := range *m {
		Release(object)
	}
}

// NewArray makes an NSArray. element returns a reference that NewArray releases.
func NewArray[T any](items []T, element func(T) unsafe.Pointer) unsafe.Pointer {
	if items == nil {
		return nil
	}
	objects := make(members, 0, len(items))
	defer objects.release()
	for _, item := range items {
		objects.add(element(item))
	}
	return newArray(objects)
}

func newArray(objects members) (array unsafe.Pointer) {
	toCForms(objects)
	defer toGoForms(objects)
	first, size := unsafe.SliceData(objects), len(objects)
	blank := Ask[unsafe.Pointer](&alloc, arrayClass.Get())
	initWithObjects.Send(blank, unsafe.Pointer(&array), unsafe.Pointer(&first), unsafe.Pointer(&size))
	return array
}

// GoSlice copies an NSArray.
func GoSlice[T any](array unsafe.Pointer, element func(unsafe.Pointer) T) []T {
	if array == nil {
		return nil
	}
	if Automatic { // an array may make its elements as they are asked for
		defer leavePool(enterPool())
	}
	objects := arrayObjects(array)
	items := make([]T, len(objects))
	for i, object := range objects {
		items[i] = element(object)
	}
	return items
}

func arrayObjects(array unsafe.Pointer) []unsafe.Pointer {
	objects := make([]unsafe.Pointer, Ask[int](&count, array))
	if len(objects) > 0 {
		first, whole := &objects[0], [2]int{0, len(objects)}
		getObjects.Send(array, nil, unsafe.Pointer(&first), unsafe.Pointer(&whole))
		toGoForms(objects)
	}
	return objects
}

// NewDictionary makes an NSDictionary. key and value return references that
// NewDictionary releases.
func NewDictionary[K comparable, V any](m map[K]V, key func(K) unsafe.Pointer, value func(V) unsafe.Pointer) unsafe.Pointer {
	if m == nil {
		return nil
	}
	keys, values := make(members, 0, len(m)), make(members, 0, len(m))
	defer keys.release()
	defer values.release()
	for k, v := range m {
		keys.add(key(k))
		values.add(value(v))
	}
	return newDictionary(keys, values)
}

func newDictionary(keys, values members) (dictionary unsafe.Pointer) {
	toCForms(keys)
	defer toGoForms(keys)
	toCForms(values)
	defer toGoForms(values)
	firstKey, firstValue, size := unsafe.SliceData(keys), unsafe.SliceData(values), len(keys)
	blank := Ask[unsafe.Pointer](&alloc, dictionaryClass.Get())
	initWithEntries.Send(blank, unsafe.Pointer(&dictionary), unsafe.Pointer(&firstValue), unsafe.Pointer(&firstKey), unsafe.Pointer(&size))
	return dictionary
}

// GoMap copies an NSDictionary.
func GoMap[K comparable, V any](dictionary unsafe.Pointer, key func(unsafe.Pointer) K, value func(unsafe.Pointer) V) map[K]V {
	if dictionary == nil {
		return nil
	}
	if Automatic { // as in GoSlice
		defer leavePool(enterPool())
	}
	keys, values := DictionaryEntries(dictionary)
	m := make(map[K]V, len(keys))
	for i := range keys {
		m[key(keys[i])] = value(values[i])
	}
	return m
}

var (
	fileAttributesClass = sync.OnceValue(func() unsafe.Pointer { return FindClass("GSAttrDictionary") })
	plainDictionary     = Method{Selector: "dictionaryWithDictionary:", Signature: "@ @"}
	entriesKey          = sync.OnceValue(func() unsafe.Pointer { return AssociationKey("objcgo.entries") })
)

// enumerable copies GNUstep's dictionary of file attributes, which raises when asked for all
// its entries, and makes each value on demand. The copy lives as long as the original.
func enumerable(dictionary unsafe.Pointer) (plain unsafe.Pointer) {
	if class := fileAttributesClass(); class == nil || ClassOf(dictionary) != class {
		return dictionary
	}
	if plain = Associated(dictionary, entriesKey()); plain == nil {
		WithPool(func() {
			plain = Ask[unsafe.Pointer](&plainDictionary, dictionaryClass.Get(), dictionary)
			SetAssociated(dictionary, entriesKey(), plain, AssociationRetain)
		})
	}
	return plain
}

// DictionaryEntries returns the keys of an NSDictionary and their values.
func DictionaryEntries(dictionary unsafe.Pointer) (keys, values []unsafe.Pointer) {
	size := Ask[int](&count, dictionary)
	keys, values = make([]unsafe.Pointer, size), make([]unsafe.Pointer, size)
	if size > 0 {
		Ask[Void](&getEntries, enumerable(dictionary), unsafe.Pointer(&values[0]), unsafe.Pointer(&keys[0]))
		toGoForms(keys)
		toGoForms(values)
	}
	return keys, values
}
