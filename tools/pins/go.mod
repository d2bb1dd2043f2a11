module github.com/objcgo/objcgo/tools/pins

go 1.25.0
