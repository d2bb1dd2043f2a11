package metal

// RegionMake1D returns a run of a one-dimensional texture, as MTLRegionMake1D does.
func RegionMake1D(x, width uint) Region { return RegionMake2D(x, 0, width, 1) }

// RegionMake2D returns a rectangle of a two-dimensional texture, as MTLRegionMake2D does.
func RegionMake2D(x, y, width, height uint) Region {
	return Region{Origin: Origin{X: x, Y: y}, Size: Size{Width: width, Height: height, Depth: 1}}
}
