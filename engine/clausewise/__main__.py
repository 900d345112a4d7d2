from clausewise.cli.main import run

run()
