// Package installerplugins binds InstallerPlugins (InstallerPlugins/InstallerPlugins.h).
package installerplugins

//go:generate node ../../bin/objcgo.js genmod
