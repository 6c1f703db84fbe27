"""Draw the first page of the pump example's report, for the README: python -m tools.sample_report

It needs the extra `pdf`, and pdftoppm from Poppler.
"""

import shutil
import subprocess
import tempfile
from pathlib import Path

import wizard
from wizard.model.files.examples import find_example
from wizard.report.export import write_report

PICTURE = Path(__file__).resolve().parents[1] / "docs" / "images" / "report.png"


def main() -> None:
    if not shutil.which("pdftoppm"):
        raise SystemExit("pdftoppm is not on the PATH. Install Poppler.")
    case = wizard.load_case(find_example("pump").path)
    with tempfile.TemporaryDirectory() as folder:
        pdf = Path(folder) / "pump.pdf"
        write_report(case, wizard.select(case), pdf)
        subprocess.run(
            ["pdftoppm", "-png", "-r", "110", "-singlefile", pdf, PICTURE.with_suffix("")], check=True
        )
    print(f"Wrote {PICTURE}")


if __name__ == "__main__":
    main()
