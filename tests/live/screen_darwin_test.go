package live

import "testing"

// A Mac has its own window server. Reading its pixels needs the user's consent,
// so there the label is checked by its value alone.
type screen struct{ environment, arguments []string }

func newScreen(*testing.T) *screen { return &screen{} }

func (*screen) awaitNewLabel(*testing.T) {}
