//go:build objcgo_edition2

package objc

import (
	"fmt"
	"strings"
)

// An OSStatus is the result of a C function that is zero on success.
type OSStatus int32

// Err returns nil for success, and otherwise an [*Error] whose Code is s.
func (s OSStatus) Err() error {
	if s == 0 {
		return nil
	}
	message := "the operation failed"
	// Many statuses are four letters, and are documented as those.
	code := string([]byte{byte(s >> 24), byte(s >> 16), byte(s >> 8), byte(s)})
	if !strings.ContainsFunc(code, func(r rune) bool { return r < ' ' || r > '~' }) {
		message += fmt.Sprintf(" with '%s'", code)
	}
	return &Error{Domain: "NSOSStatusErrorDomain", Code: int(s), Message: message}
}
