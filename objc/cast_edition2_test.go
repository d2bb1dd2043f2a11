//go:build objcgo_edition2

package objc_test

import (
	"errors"
	"slices"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
	"github.com/objcgo/objcgo/objc"
)

type (
	view struct {
		item `class:"NSResponder"`
	}
	copying struct {
		objc.Object `protocol:"NSCopying"`
	}
	absent struct {
		objc.Object `class:"OWAbsent"`
	}
	stringRef struct {
		objc.Object `cf:"CFStringGetTypeID"`
	}
	untypedRef struct {
		objc.Object `cf:""`
	}
)

func is[T objc.IObject](o objc.IObject) bool {
	result, ok := objc.As[T](o)
	return ok && result.Ptr() == o.Ptr()
}

func TestAs(t *testing.T) {
	useItems(t)
	plain, special := newItem(), call[objc.Object](viewClass, "new")
	testenv.Equal(t, []bool{is[item](special), is[view](special), is[objc.Object](plain), is[copying](plain)}, []bool{true, true, true, true})
	testenv.Equal(t, is[view](plain) || is[copying](objc.NewObject()) || is[absent](plain) || is[item](nil) || is[item](item{}), false)
	testenv.Equal(t, is[stringRef](call[objc.Object](plain, "same:", "text")) && !is[stringRef](plain), true)
	testenv.Contains(t, panicText(t, func() { objc.As[untypedRef](plain) }), "untypedRef", "cannot tell")
}

func TestSliceOf(t *testing.T) {
	useItems(t)
	items := []item{newItem(), {}}
	testenv.Equal(t, slices.Equal(objc.SliceOf[objc.IObject](items), []objc.IObject{items[0], items[1]}), true)
	testenv.Equal(t, objc.SliceOf[objc.IObject]([]item(nil)), nil)
	testenv.Contains(t, panicText(t, func() { objc.SliceOf[error](items) }), "element 0", "no error")
}

func TestOSStatus(t *testing.T) {
	var failure *objc.Error
	testenv.Equal(t, objc.OSStatus(0).Err(), nil)
	testenv.Equal(t, errors.As(objc.OSStatus(-25300).Err(), &failure) && failure.Code == -25300, true)
	testenv.Contains(t, objc.OSStatus(1718449215).Err().Error(), "'fmt?'", "NSOSStatusErrorDomain 1718449215")
}
