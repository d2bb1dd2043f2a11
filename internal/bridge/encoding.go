package bridge

import (
	"fmt"
	"runtime"
	"strconv"
	"strings"
)

// typeEncoding turns a signature into the runtime's notation, which
// NSInvocation, key-value coding and XPC read to call a method or block.
// implicit encodes the parameters that the signature leaves out.
func typeEncoding(signature, implicit string) string {
	var encoding strings.Builder
	_, words := splitFlags(signature)
	for i, word := range words {
		_, typ := parseWord(word)
		encoding.WriteString(encodeType(typ))
		if i == 0 {
			encoding.WriteString(implicit)
		}
	}
	return encoding.String()
}

func encodeType(typ string) string {
	if strings.HasPrefix(typ, "{") {
		return encodeStruct(typ)
	}
	encoding, _ := encodeScalar(typ)
	return encoding
}

func encodeScalar(typ string) (encoding string, size int) {
	switch typ {
	case "v", "@", "#", ":":
		return typ, 8
	case "t":
		return "@", 8
	case "p":
		return "^v", 8
	case "s":
		return "*", 8
	case "b":
		return boolEncoding(runtime.GOOS, runtime.GOARCH), 1
	case "i8":
		return "c", 1
	case "u8":
		return "C", 1
	case "i16":
		return "s", 2
	case "u16", "f16":
		return "S", 2
	case "i32":
		return "i", 4
	case "u32":
		return "I", 4
	case "i64":
		return "q", 8
	case "u64":
		return "Q", 8
	case "f32":
		return "f", 4
	case "f64":
		return "d", 8
	case "i128":
		return "t", 16
	case "...":
		return "", 0
	}
	// The notation has no vectors; bytes of the same size are the nearest thing.
	size, _ = strconv.Atoi(strings.TrimPrefix(typ, "x"))
	return fmt.Sprintf("{?=[%dC]}", size), size
}

func boolEncoding(goos, goarch string) string {
	switch {
	case goos != "darwin":
		return "C"
	case goarch == "amd64":
		return "c"
	}
	return "B"
}

// encodeStruct writes a flat struct of the same size, alignment and leaves.
func encodeStruct(typ string) string {
	fields := strings.Split(strings.Trim(typ, "{}"), ",")
	size, _ := strconv.Atoi(fields[0])
	align, _ := strconv.Atoi(fields[1])
	var body strings.Builder
	end := 0
	for _, leaf := range fields[2:] {
		at := strings.LastIndexByte(leaf, '@')
		encoding, leafSize := encodeScalar(leaf[:at])
		offset, _ := strconv.Atoi(leaf[at+1:])
		if offset < end {
			continue // another member of a union
		}
		if offset != roundUp(end, leafSize) {
			fmt.Fprintf(&body, "[%dC]", offset-end)
		}
		body.WriteString(encoding)
		end = offset + leafSize
	}
	if rest := size - roundUp(end, align); rest > 0 {
		unit := min(align, 8)
		encoding, _ := encodeScalar(fmt.Sprint("u", 8*unit))
		fmt.Fprintf(&body, "[%d%s]", rest/unit, encoding)
	}
	return "{?=" + body.String() + "}"
}

func roundUp(n, unit int) int { return (n + unit - 1) / unit * unit }
