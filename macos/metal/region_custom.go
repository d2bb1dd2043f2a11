//go:build objcgo_generated

package metal

// These are inline functions in C, and every copy to or from a texture needs one.

// RegionMake1D is MTLRegionMake1D.
func RegionMake1D(x, width uint) Region { return RegionMake3D(x, 0, 0, width, 1, 1) }

// RegionMake2D is MTLRegionMake2D.
func RegionMake2D(x, y, width, height uint) Region { return RegionMake3D(x, y, 0, width, height, 1) }

// RegionMake3D is MTLRegionMake3D.
func RegionMake3D(x, y, z, width, height, depth uint) Region {
	return Region{Origin: Origin{X: x, Y: y, Z: z}, Size: Size{Width: width, Height: height, Depth: depth}}
}
