extern void MKExtra(void);
