#!/usr/bin/env bash
# Gradescope runs this once, to build the image.
set -euo pipefail

apt-get update
apt-get install -y --no-install-recommends openjdk-17-jre-headless
