//go:build objcgo_generated

package foundation

// These are inline functions in C, so there is no symbol to call.

// MakePoint is NSMakePoint.
func MakePoint(x, y float64) Point { return Point{X: x, Y: y} }

// MakeSize is NSMakeSize.
func MakeSize(width, height float64) Size { return Size{Width: width, Height: height} }

// MakeRect is NSMakeRect.
func MakeRect(x, y, width, height float64) Rect {
	return Rect{Origin: MakePoint(x, y), Size: MakeSize(width, height)}
}

// MinX is NSMinX, the left edge.
func MinX(r Rect) float64 { return r.Origin.X }

// MinY is NSMinY, the bottom edge unless the coordinates are flipped.
func MinY(r Rect) float64 { return r.Origin.Y }

// MidX is NSMidX.
func MidX(r Rect) float64 { return r.Origin.X + r.Size.Width/2 }

// MidY is NSMidY.
func MidY(r Rect) float64 { return r.Origin.Y + r.Size.Height/2 }

// MaxX is NSMaxX, the right edge.
func MaxX(r Rect) float64 { return r.Origin.X + r.Size.Width }

// MaxY is NSMaxY, the top edge unless the coordinates are flipped.
func MaxY(r Rect) float64 { return r.Origin.Y + r.Size.Height }

// Width is NSWidth.
func Width(r Rect) float64 { return r.Size.Width }

// Height is NSHeight.
func Height(r Rect) float64 { return r.Size.Height }

// EdgeInsetsMake is NSEdgeInsetsMake.
func EdgeInsetsMake(top, left, bottom, right float64) EdgeInsets {
	return EdgeInsets{Top: top, Left: left, Bottom: bottom, Right: right}
}

// MakeRange is NSMakeRange.
func MakeRange(location, length uint) Range { return Range{Location: location, Length: length} }

// MaxRange is NSMaxRange, the first location after the range.
func MaxRange(r Range) uint { return r.Location + r.Length }

// LocationInRange is NSLocationInRange.
func LocationInRange(location uint, r Range) bool {
	return location >= r.Location && location-r.Location < r.Length
}

// EqualRanges is NSEqualRanges.
func EqualRanges(a, b Range) bool { return a == b }
