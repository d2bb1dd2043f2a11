//go:build objcgo_generated

package coregraphics

// These are inline functions and macros in C, so there is no symbol to use.

// PointMake is CGPointMake.
func PointMake(x, y float64) Point { return Point{X: x, Y: y} }

// SizeMake is CGSizeMake.
func SizeMake(width, height float64) Size { return Size{Width: width, Height: height} }

// VectorMake is CGVectorMake.
func VectorMake(dx, dy float64) Vector { return Vector{Dx: dx, Dy: dy} }

// RectMake is CGRectMake.
func RectMake(x, y, width, height float64) Rect {
	return Rect{Origin: PointMake(x, y), Size: SizeMake(width, height)}
}

// EventMaskBit is CGEventMaskBit, the mask that selects one type of event.
func EventMaskBit(eventType EventType) uint64 { return 1 << eventType }

// They are untyped because not every database has the typedefs.
const (
	// KNullWindowID is kCGNullWindowID, which no window has.
	KNullWindowID = 0
	// KNullDirectDisplay is kCGNullDirectDisplay, which no display has.
	KNullDirectDisplay = 0
	// KAnyInputEventType is kCGAnyInputEventType.
	KAnyInputEventType = 1<<32 - 1
	// KEventMaskForAllEvents is kCGEventMaskForAllEvents.
	KEventMaskForAllEvents = 1<<64 - 1
)
