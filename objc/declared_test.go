package objc

import (
	"strings"
	"testing"

	"github.com/objcgo/objcgo/internal/testenv"
)

func TestSplitEncoding(t *testing.T) {
	for encoding, want := range map[string]string{
		"":                 "",
		"Vv16@0:8":         "v @ :",
		"B32@0:8r*16o^@24": "B @ : * ^@",
		"{CGRect={CGPoint=dd}{CGSize=dd}}40@0:8@?16^{__CFString=}24^?32": "{CGRect={CGPoint=dd}{CGSize=dd}} @ : @? ^{__CFString=} ^?",
		`@"NSString"32@0:8[16C]16^rv24`:                                  `@"NSString" @ : [16C] ^rv`,
	} {
		testenv.Equal(t, strings.Join(splitEncoding(encoding), " "), want)
	}
}
