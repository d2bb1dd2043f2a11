//go:build objcgo_edition2

package objc

// Lookup returns the value whose key is equal to key, as the dictionary that m
// was made from would. Go's own m[key] finds only the very same object.
func Lookup[K interface {
	comparable
	IObject
}, V any](m map[K]V, key IObject) (value V, ok bool) {
	if same, isKey := key.(K); isKey {
		if value, ok = m[same]; ok {
			return value, true
		}
	}
	for candidate, value := range m {
		if candidate.IsEqual(key) {
			return value, true
		}
	}
	return value, false
}
