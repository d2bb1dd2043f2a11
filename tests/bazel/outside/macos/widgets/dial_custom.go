package widgets

// IdleSeconds returns how long ago the dial was last turned.
func (d Dial) IdleSeconds() float64 {
	return -float64(d.TurnedAt().TimeIntervalSinceNow())
}
