from bearinglife.cli import main

main()
