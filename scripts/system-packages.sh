#!/bin/sh
# Pango and a Times font are not Python packages. Install them where that needs no password;
# otherwise print the command that does.
set -u
python=$1
browser=${2:+chromium}  # the tests of the site drive one

has_pango() { "$python" -c 'import weasyprint' >/dev/null 2>&1; }
has_font() { fc-list 2>/dev/null | grep -qiE 'Times New Roman|Liberation Serif'; }
has_browser() { [ -z "$browser" ] || command -v chromium >/dev/null || command -v chromium-browser >/dev/null || [ -x "${CHROMIUM:-}" ]; }
has_font && has_pango && has_browser && exit 0

as_root=sudo
if command -v apt-get >/dev/null; then
    prepare="apt-get update -qq"
    install="apt-get install -y -qq libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fontconfig fonts-liberation $browser"
elif command -v dnf >/dev/null; then
    prepare=true
    install="dnf install -y pango fontconfig liberation-serif-fonts $browser"
elif command -v pacman >/dev/null; then
    prepare=true
    install="pacman -S --noconfirm --needed pango ttf-liberation $browser"
elif command -v brew >/dev/null; then
    as_root=
    prepare=true
    install="brew install pango fontconfig $browser"
else
    echo "Install Pango, fontconfig and the Liberation fonts with your system's package manager."
    exit 1
fi

if [ "$(id -u)" = 0 ] || [ -z "$as_root" ]; then
    $prepare
    $install
fi
has_font && has_pango && has_browser && exit 0

echo "Не хватает системных пакетов. Выполните команду и повторите запуск."
echo "System packages are missing. Run this command, then try again."
echo "    $as_root $install"
exit 1
