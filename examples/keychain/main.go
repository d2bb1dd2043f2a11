// Keychain stores a password in the user's keychain, reads it back and removes it.
package main

import (
	"errors"
	"fmt"
	"log"

	"github.com/objcgo/objcgo/macos/corefoundation"
	"github.com/objcgo/objcgo/macos/foundation"
	"github.com/objcgo/objcgo/macos/security"
	"github.com/objcgo/objcgo/objc"
)

func main() {
	if err := roundTrip([]byte("correct horse")); err != nil {
		log.Fatal(err)
	}
}

func roundTrip(password []byte) (err error) {
	status := security.SecItemAdd(item(attributes{security.KSecValueData(): password}), nil)
	if status == security.ErrSecDuplicateItem { // left by a run that was interrupted
		status = security.SecItemUpdate(item(attributes{}), dictionary(attributes{security.KSecValueData(): password}))
	}
	// An OSStatus has Err, which is nil for success.
	if err := status.Err(); err != nil {
		return fmt.Errorf("storing: %w", err)
	}
	defer func() { err = errors.Join(err, security.SecItemDelete(item(attributes{})).Err()) }()

	var found objc.Object
	if err := security.SecItemCopyMatching(item(attributes{security.KSecReturnData(): true}), &found).Err(); err != nil {
		return fmt.Errorf("reading: %w", err)
	}
	data, _ := objc.As[foundation.Data](found)
	fmt.Printf("%s\n", foundation.Data_ToBytes(data))
	return nil
}

type attributes = map[corefoundation.StringRef]any

// item adds what identifies our item.
func item(all attributes) corefoundation.DictionaryRef {
	all[security.KSecClass()] = security.KSecClassGenericPassword()
	all[security.KSecAttrService()] = "objcgo example"
	all[security.KSecAttrAccount()] = "gopher"
	return dictionary(all)
}

func dictionary(all attributes) corefoundation.DictionaryRef {
	// As also crosses the toll-free bridge.
	bridged, _ := objc.As[corefoundation.DictionaryRef](foundation.DictOf(all))
	return bridged
}
