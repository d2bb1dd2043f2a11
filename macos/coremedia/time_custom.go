//go:build objcgo_generated

package coremedia

// These are macros in C. A time that is not numeric cannot be told by comparing it.

const (
	timeValid            = 1 << 0
	timePositiveInfinity = 1 << 2
	timeNegativeInfinity = 1 << 3
	timeIndefinite       = 1 << 4
)

// TimeIsValid is CMTIME_IS_VALID.
func TimeIsValid(time Time) bool { return time.Flags&timeValid != 0 }

// TimeIsIndefinite is CMTIME_IS_INDEFINITE, which the duration of a live stream is.
func TimeIsIndefinite(time Time) bool { return TimeIsValid(time) && time.Flags&timeIndefinite != 0 }

// TimeIsNumeric is CMTIME_IS_NUMERIC: valid, and neither infinite nor indefinite.
func TimeIsNumeric(time Time) bool {
	return TimeIsValid(time) && time.Flags&(timePositiveInfinity|timeNegativeInfinity|timeIndefinite) == 0
}
