approval: Z-16.32-482
date: 2026-03-02
edition: 1900
