//go:build darwin

package widgets

import (
	"github.com/objcgo/objcgo/macos/appkit"
	"github.com/objcgo/objcgo/objc"
)

// A LabelAlignment says where a form's labels sit in their column.
type LabelAlignment int

// The alignments, with the values of NSGridCellPlacement.
const (
	LabelAlignmentLeading  LabelAlignment = 2
	LabelAlignmentTrailing LabelAlignment = 3
	LabelAlignmentCenter   LabelAlignment = 4
)

// A FormView is a grid with a label and a control in each row.
type FormView struct{ appkit.GridView }

// The grid holds the font, so that it lives as long in edition 1.
const labelFont = "widgets.labelFont"

// NewFormView returns a form with no rows, whose labels end at their controls.
func NewFormView() *FormView {
	const onFirstBaseline = 2
	f := &FormView{objc.Call[appkit.GridView](appkit.GridViewClass, objc.Sel("gridViewWithNumberOfColumns:rows:"), 2, 0)}
	appkit.DisableAutoresizingTranslate(f.GridView)
	send(f.GridView, "setRowAlignment:", onFirstBaseline)
	f.SetLabelAlignment(LabelAlignmentTrailing)
	return f
}

// AddRow adds a row at the bottom.
func (f *FormView) AddRow(name string, control appkit.IControl) { f.InsertRow(f.rows(), name, control) }

// InsertRow adds a row before the one at index.
func (f *FormView) InsertRow(index int, name string, control appkit.IControl) {
	label := appkit.NewLabel(name)
	if font := objc.GetAssociatedObject(f.GridView, objc.AssociationKey(labelFont)); !font.IsNil() {
		send(label, "setFont:", font)
	}
	get(f.GridView, "insertRowAtIndex:withViews:", index, []objc.IObject{label, control})
}

// AddExpandRow adds an empty row, which takes the height that the others do not need.
func (f *FormView) AddExpandRow() {
	get(f.GridView, "insertRowAtIndex:withViews:", f.rows(), []objc.IObject{appkit.NewView(), appkit.NewView()})
}

// SetRowSpacing sets the space between rows.
func (f *FormView) SetRowSpacing(spacing float64) { send(f.GridView, "setRowSpacing:", spacing) }

// SetLabelControlSpacing sets the space between a label and its control.
func (f *FormView) SetLabelControlSpacing(spacing float64) {
	send(f.GridView, "setColumnSpacing:", spacing)
}

// SetLabelWidth fixes the width of the labels' column.
func (f *FormView) SetLabelWidth(width float64) { send(f.labels(), "setWidth:", width) }

// SetLabelAlignment places the labels in their column.
func (f *FormView) SetLabelAlignment(alignment LabelAlignment) {
	send(f.labels(), "setXPlacement:", int(alignment))
}

// SetLabelFont sets the font of the labels that there are, and of those to come.
func (f *FormView) SetLabelFont(font appkit.IFont) {
	objc.SetAssociatedObject(f.GridView, objc.AssociationKey(labelFont), font, objc.ASSOCIATION_RETAIN)
	for row := range f.rows() {
		label := get(get(f.GridView, "cellAtColumnIndex:rowIndex:", 0, row), "contentView")
		if label.RespondsToSelector(objc.Sel("setFont:")) {
			send(label, "setFont:", font)
		}
	}
}

func (f *FormView) rows() int           { return objc.Call[int](f.GridView, objc.Sel("numberOfRows")) }
func (f *FormView) labels() objc.Object { return get(f.GridView, "columnAtIndex:", 0) }
