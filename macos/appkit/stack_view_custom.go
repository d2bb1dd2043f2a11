// GNUstep's headers have no NSStackView.

//go:build objcgo_generated && darwin

package appkit

// NewHorizontalStackView returns an autoreleased stack view that lays out a row.
func NewHorizontalStackView() StackView {
	const horizontal = 0
	return newStackView(horizontal)
}

// NewVerticalStackView returns an autoreleased stack view that lays out a column.
func NewVerticalStackView() StackView {
	const vertical = 1
	return newStackView(vertical)
}

func newStackView(orientation int) StackView {
	stack := create[StackView](StackViewClass, "init")
	send(stack, "setOrientation:", orientation)
	return stack
}
