//go:build objcgo_generated

package foundation

import (
	"runtime"

	"github.com/objcgo/objcgo/internal/bridge"
	"github.com/objcgo/objcgo/objc"
)

// JSONObjectWithData parses JSON into autoreleased Foundation objects.
func JSONObjectWithData(data []byte, options JSONReadingOptions) (objc.Object, error) {
	const selector = "JSONObjectWithData:options:error:"
	var failure objc.Object
	object := objc.Call[objc.Object](JSONSerializationClass, objc.Sel(selector), bridge.NonNilSlice(data), options, &failure)
	if object.IsNil() {
		defer runtime.KeepAlive(failure)
		return object, bridge.GoError(failure.Ptr(), selector)
	}
	return object, nil
}

// DataWithJSONObject writes Foundation objects as JSON. Apple's Foundation raises
// an exception for an object that [IsValidJSONObject] refuses.
func DataWithJSONObject(object objc.IObject, options JSONWritingOptions) ([]byte, error) {
	const selector = "dataWithJSONObject:options:error:"
	var failure objc.Object
	data := objc.Call[[]byte](JSONSerializationClass, objc.Sel(selector), object, options, &failure)
	if data == nil {
		defer runtime.KeepAlive(failure)
		return nil, bridge.GoError(failure.Ptr(), selector)
	}
	return data, nil
}

// IsValidJSONObject reports whether an object can be written as JSON.
func IsValidJSONObject(object objc.IObject) bool {
	return objc.Call[bool](JSONSerializationClass, objc.Sel("isValidJSONObject:"), object)
}
