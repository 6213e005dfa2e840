"""QGIS without a window, with this checkout loaded as `magdike`, for the other scripts."""

import importlib.util
import os
import sys
import tempfile
import traceback

from package import ROOT


def load_checkout():
    """As `magdike`, whatever its folder is called. `magdike.core` needs no QGIS."""
    spec = importlib.util.spec_from_file_location(
        "magdike", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["magdike"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["magdike"])


def run_in_qgis(work):
    """Call `work`, and leave before the interpreter takes QGIS apart, which can crash."""
    status = 1
    with tempfile.TemporaryDirectory() as profile:
        os.environ.update(QT_QPA_PLATFORM="offscreen", XDG_RUNTIME_DIR=profile)
        os.environ["MAGDIKE_LANGUAGE"] = "en"
        from qgis.core import QgsApplication

        application = QgsApplication([], False, profile)
        application.initQgis()
        load_checkout()
        try:
            work()
            status = 0
        except SystemExit as stop:
            print(stop, file=sys.stderr)
        except Exception:
            traceback.print_exc()
    sys.stdout.flush()
    os._exit(status)
