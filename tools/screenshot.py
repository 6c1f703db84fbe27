"""Drive the wizard and save the screenshots in docs/images/.

Run `python -m tools.screenshot`. It needs rsvg-convert (librsvg) and the DejaVu Sans Mono font.
"""

import asyncio
import os
import re
import subprocess
import tempfile
from pathlib import Path

from wizard.model.files.examples import find_example
from wizard.tui.app import WizardApp
from wizard.tui.session import Session

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
SIZE = (124, 40)


def save_png(app: WizardApp, path: Path) -> None:
    # Textual's SVG fetches its font from the web. This local one fills the same cells at this size.
    svg = re.sub(r"@font-face \{.*?\}", "", app.export_screenshot(), flags=re.DOTALL)
    svg = svg.replace("Fira Code", "DejaVu Sans Mono").replace("font-size: 20px", "font-size: 20.264px")
    svg = svg.replace("<svg ", '<svg xml:space="preserve" ', 1)
    subprocess.run(["rsvg-convert", "--output", str(path)], input=svg.encode(), check=True)


async def take_screenshots() -> None:
    app = WizardApp(Session.from_file(find_example("motor").path, is_example=True))
    async with app.run_test(size=SIZE) as pilot:
        await pilot.pause()
        await app.workers.wait_for_complete()
        await pilot.pause(0.3)
        await pilot.press("5")
        await app.workers.wait_for_complete()
        await pilot.pause(0.3)
        save_png(app, IMAGES / "results.png")
        await pilot.press("e")
        await pilot.pause(0.3)
        save_png(app, IMAGES / "questions.png")


if __name__ == "__main__":
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as empty_folder:
        os.environ["BEARING_WIZARD_HOME"] = empty_folder
        asyncio.run(take_screenshots())
