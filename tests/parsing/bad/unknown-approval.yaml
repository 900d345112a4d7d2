approval: Z-16.32-4822
