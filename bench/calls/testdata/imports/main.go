// Imports is an empty program that imports appkit.
package main

import _ "github.com/objcgo/objcgo/macos/appkit"

func main() {}
