// Package mediaplayer binds Media Player (MediaPlayer/MediaPlayer.h).
package mediaplayer

//go:generate node ../../bin/objcgo.js genmod
