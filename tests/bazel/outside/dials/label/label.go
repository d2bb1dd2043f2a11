//go:build shipped

// Package label has the text beside a dial.
package label

import _ "embed"

// Text comes from a file.
//
//go:embed label.txt
var Text string
