approval: Z-16.32-482
date: 02/03/2026
