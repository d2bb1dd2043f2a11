package bridge

import (
	"fmt"
	"io/fs"
	"syscall"
	"unsafe"
)

// An Error is an NSError. It stays valid after the pool that held the NSError is gone.
type Error struct {
	Domain  string // empty if the operation failed without an NSError
	Code    int
	Message string

	underlying error
	native     *heldObject
}

// heldObject carries the cleanup, so that a copy of an Error keeps the NSError too.
type heldObject struct{ object unsafe.Pointer }

func hold(object unsafe.Pointer) *heldObject {
	held := &heldObject{Retain(object)}
	ReleaseWhenCollected(held, object)
	return held
}

func (e *Error) Error() string {
	if e.Domain == "" {
		return e.Message
	}
	return fmt.Sprintf("%s (%s %d)", e.Message, e.Domain, e.Code)
}

// Ptr returns the NSError, which lives as long as e does, or nil.
func (e *Error) Ptr() unsafe.Pointer {
	if e == nil || e.native == nil {
		return nil
	}
	return e.native.object
}

// Unwrap returns the underlying error, or the [syscall.Errno] of a POSIX error.
func (e *Error) Unwrap() error {
	if e.underlying == nil && e.Domain == "NSPOSIXErrorDomain" {
		return syscall.Errno(e.Code)
	}
	return e.underlying
}

// Codes from FoundationErrors.h.
const (
	fileNoSuchFileError        = 4
	fileReadNoPermissionError  = 257
	fileReadNoSuchFileError    = 260
	fileWriteNoPermissionError = 513
	fileWriteFileExistsError   = 516
)

// Is matches Cocoa's file errors with those of package fs.
func (e *Error) Is(target error) bool {
	if e.Domain != "NSCocoaErrorDomain" {
		return false
	}
	switch e.Code {
	case fileNoSuchFileError, fileReadNoSuchFileError:
		return target == fs.ErrNotExist
	case fileReadNoPermissionError, fileWriteNoPermissionError:
		return target == fs.ErrPermission
	case fileWriteFileExistsError:
		return target == fs.ErrExist
	}
	return false
}

var (
	errorClass           = ClassRef{Name: "NSError"}
	underlyingErrorKey   = Variable{Name: "NSUnderlyingErrorKey"}
	errorDomain          = Method{Selector: "domain", Signature: "@"}
	errorCode            = Method{Selector: "code", Signature: "i64"}
	localizedDescription = Method{Selector: "localizedDescription", Signature: "@"}
	userInfo             = Method{Selector: "userInfo", Signature: "@"}
	objectForKey         = Method{Selector: "objectForKey:", Signature: "@ @"}
)

// GoError converts the NSError of an operation that failed. Such an operation
// need not have set one, so the result is an [*Error] even for nil.
func GoError(nsError unsafe.Pointer, operation string) error {
	if nsError == nil {
		return &Error{Message: operation + " failed"}
	}
	e := &Error{Code: Ask[int](&errorCode, nsError), native: hold(nsError)}
	WithPool(func() {
		e.Domain = GoString(Ask[unsafe.Pointer](&errorDomain, nsError))
		e.Message = GoString(Ask[unsafe.Pointer](&localizedDescription, nsError))
		key := *(*unsafe.Pointer)(underlyingErrorKey.Address())
		cause := Ask[unsafe.Pointer](&objectForKey, Ask[unsafe.Pointer](&userInfo, nsError), key)
		if Ask[bool](&isKindOfClass, cause, errorClass.Get()) {
			e.underlying = GoError(cause, operation)
		}
	})
	return e
}
