approval: Z-16.32-482
date: 2026-03-02
inputs: {rotation_across_a: 5,2 ‰}
