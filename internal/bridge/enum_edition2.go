//go:build objcgo_edition2

package bridge

import (
	"strconv"
	"strings"
)

// EnumName looks value up in cases, which reads "0=Left 1=Right".
// A value that has no name gives "typeName(value)".
func EnumName[T int64 | uint64](value T, typeName, cases string) string {
	number := strconv.FormatUint(uint64(value), 10)
	if value < 0 {
		number = strconv.FormatInt(int64(value), 10)
	}
	if name, ok := caseNamed(number, cases); ok {
		return name
	}
	return typeName + "(" + number + ")"
}

// OptionNames gives the case that is exactly bits, or else each that is among
// them, joined by "|". Bits that have no name come last, in hexadecimal.
func OptionNames(bits uint64, cases string) string {
	if name, ok := caseNamed(strconv.FormatUint(bits, 10), cases); ok {
		return name
	}
	if bits == 0 {
		return "0"
	}
	var names []string
	for entry := range strings.FieldsSeq(cases) {
		number, name, _ := strings.Cut(entry, "=")
		if option, _ := strconv.ParseUint(number, 10, 64); option != 0 && bits&option == option {
			names = append(names, name)
			bits &^= option
		}
	}
	if bits != 0 {
		names = append(names, "0x"+strconv.FormatUint(bits, 16))
	}
	return strings.Join(names, "|")
}

func caseNamed(number, cases string) (string, bool) {
	for entry := range strings.FieldsSeq(cases) {
		if each, name, _ := strings.Cut(entry, "="); each == number {
			return name, true
		}
	}
	return "", false
}
