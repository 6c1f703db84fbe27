import pytest

from wizard.cli.main import main


@pytest.fixture
def run(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(["catalogue", *map(str, arguments)])
        return stop.value.code, *capsys.readouterr()

    return run
