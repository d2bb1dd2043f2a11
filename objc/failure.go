package objc

import "github.com/objcgo/objcgo/internal/bridge"

// An Error is an NSError as a Go error, with the fields Domain, Code and Message.
// It works with [errors.Is] for the errors of packages fs and syscall.
type Error = bridge.Error

// An Exception is the value of the panic that an uncaught Objective-C exception
// becomes. Its fields are Name, Reason, and Stack, the Go stack of the call.
type Exception = bridge.Exception

// An UnavailableError is the value of the panic that follows the use of a class,
// C function or variable that this system lacks. Its fields are Kind and Name.
type UnavailableError = bridge.UnavailableError

// HasSymbol reports whether this system has a C function or variable, such as
// "NSBeep", in the frameworks that the program imports.
func HasSymbol(name string) bool { return bridge.HasSymbol(name) }

// NilString stands for nil where an NSString is a Go string. It equals "", so
// only [IsNilString] tells them apart. Conversion to an interface loses the
// difference: pass nil itself to [Call] and to variadic methods.
var NilString = bridge.NilString

// IsNilString reports whether s is [NilString], as a nil NSString result is.
func IsNilString(s string) bool { return bridge.IsNilString(s) }
