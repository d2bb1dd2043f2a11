//go:build objcgo_generated

package corefoundation

// RangeMake is CFRangeMake, an inline function.
func RangeMake(location, length int) Range {
	return Range{Location: convert(Range{}.Location, location), Length: convert(Range{}.Length, length)}
}

// convert gives n the type of like. CFIndex is a named type only in some databases.
func convert[T ~int | ~int64](like T, n int) T { return T(n) }
