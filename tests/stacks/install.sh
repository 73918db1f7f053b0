#!/usr/bin/env bash
# Installs the programs that the real-stack suite starts, where they are missing, on Debian or Ubuntu.
# MongoDB is not in Debian, so it comes from conda-forge, into .installed beside this file.
set -euo pipefail
cd "$(dirname "$0")"

sudo=()
((EUID == 0)) || sudo=(sudo)

missing=()
command -v "${CHROMIUM:-chromium}" || missing+=(chromium)
command -v cc || missing+=(gcc libc6-dev)
command -v g++ && command -v make && command -v python3 || missing+=(g++ make python3)
PATH=$PATH:/usr/sbin command -v mariadbd || missing+=(mariadb-server)
command -v redis-server || missing+=(redis-server)
[[ -x /usr/lib/rabbitmq/bin/rabbitmq-server ]] || missing+=(rabbitmq-server)
compgen -G "/usr/lib/postgresql/*/bin/postgres" || command -v postgres || missing+=(postgresql)
[[ -f /usr/share/i18n/locales/de_DE ]] || missing+=(locales)

# RabbitMQ's packages would start services that listen on every address. The tests start their own, on loopback.
services=()
if [[ -d /run/systemd/system && " ${missing[*]} " == *" rabbitmq-server "* ]]; then
  services=(rabbitmq-server.service)
  command -v epmd || services+=(epmd.socket epmd.service)
  "${sudo[@]}" systemctl mask --runtime "${services[@]}"
fi

if ((${#missing[@]} > 0)); then
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}"
fi

if ((${#services[@]} > 0)); then
  "${sudo[@]}" systemctl unmask --runtime "${services[@]}"
  "${sudo[@]}" systemctl disable --now "${services[@]}"
fi

# For a PostgreSQL that words its errors in German.
[[ $(locale -a) == *de_DE.utf8* ]] || "${sudo[@]}" localedef -i de_DE -f UTF-8 de_DE.UTF-8

if ! PATH=$PWD/.installed/bin:$PATH command -v mongod; then
  conda=$(command -v micromamba || command -v conda) || {
    echo "install.sh: MongoDB is missing; put mongod on PATH, or micromamba or conda to install it" >&2
    exit 1
  }
  "$conda" create --quiet --yes --prefix "$PWD/.installed" --override-channels --channel conda-forge mongodb=8.0
fi
