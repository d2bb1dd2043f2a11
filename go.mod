module github.com/objcgo/objcgo

go 1.25
