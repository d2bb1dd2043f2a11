//go:build objcgo_generated

package appkit

// Values of NSButtonType and NSBezelStyle. AppKit has renamed them twice.
const (
	momentaryButtonType = 7
	onOffButtonType     = 1
	checkBoxButtonType  = 3
	radioButtonType     = 4
	roundedBezelStyle   = 1
)

// NewLabel returns an autoreleased text field that only shows text, sized to fit it.
func NewLabel(text string) TextField {
	label := create[TextField](TextFieldClass, "init")
	for _, setter := range []string{"setBezeled:", "setBordered:", "setDrawsBackground:", "setEditable:", "setSelectable:"} {
		send(label, setter, false)
	}
	send(label, "setStringValue:", text)
	send(label, "sizeToFit")
	return label
}

// NewButtonWithTitle returns an autoreleased standard button, sized to fit its title.
func NewButtonWithTitle(title string) Button { return newBezeledButton(momentaryButtonType, title) }

// NewPushButton returns an autoreleased button that stays in until it is pushed again.
func NewPushButton(title string) Button { return newBezeledButton(onOffButtonType, title) }

// NewButtonWithImage returns an autoreleased standard button that shows an image.
func NewButtonWithImage(image IImage) Button {
	const imageOnly = 1
	button := newBezeledButton(momentaryButtonType, "")
	send(button, "setImage:", image)
	send(button, "setImagePosition:", imageOnly)
	send(button, "sizeToFit")
	return button
}

// NewCheckBox returns an autoreleased check box.
func NewCheckBox(title string) Button { return newButtonOfType(checkBoxButtonType, title) }

// NewRadioButton returns an autoreleased radio button. Those with the same
// superview and action form a group.
func NewRadioButton(title string) Button { return newButtonOfType(radioButtonType, title) }

func newBezeledButton(buttonType int, title string) Button {
	button := newButtonOfType(buttonType, title)
	send(button, "setBezelStyle:", roundedBezelStyle)
	send(button, "sizeToFit")
	return button
}

func newButtonOfType(buttonType int, title string) Button {
	button := create[Button](ButtonClass, "init")
	send(button, "setButtonType:", buttonType)
	send(button, "setTitle:", title)
	send(button, "sizeToFit")
	return button
}
