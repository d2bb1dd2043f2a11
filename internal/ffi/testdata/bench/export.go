package main

import "C"

//export exported
func exported(n C.long) C.long { return n }
