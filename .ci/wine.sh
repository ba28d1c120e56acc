# Makes Wine fit to run Loadbook. It is sourced, with $scratch set. All that is here mends a fault of Wine's own.
export WINEPREFIX=$scratch/wine WINEDEBUG=-all LC_ALL=C.UTF-8
# Mono and Gecko would be asked for, and NumPy needs functions that only Microsoft's C runtime has.
export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=;ucrtbase=n,b'
unset DISPLAY WAYLAND_DISPLAY PYTHONDONTWRITEBYTECODE

install_wine() {
  ! { command -v wine && command -v ld && command -v unzip; } >/dev/null || return 0
  local as_root=""
  [ "$(id -u)" = 0 ] || as_root="sudo -n"
  $as_root timeout 300 apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive timeout 900 \
    apt-get install -y -qq --no-install-recommends wine wine64 binutils unzip >/dev/null
}

start_wine() {
  # Wine's services and its desktop keep the output of whatever starts them, and a pipe would then never close.
  {
    timeout 300 wine wineboot --init &&
      timeout 60 wine winecfg -v win10 &&
      timeout 60 wine reg add 'HKCU\Software\Wine\WineDbg' /v ShowCrashDialog /t REG_DWORD /d 0 /f &&
      timeout 120 wineserver --wait &&
      wineserver --persistent &&
      timeout 120 wine wineboot
  } </dev/null >"$scratch/wine.log" 2>&1 || { cat "$scratch/wine.log"; return 1; }

  # Wheels that are built from Rust import this, which Wine 8 lacks.
  local library=$WINEPREFIX/drive_c/windows/system32/bcryptprimitives.dll
  printf 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n' >"$scratch/random.def"
  [ -e "$library" ] || ld -m i386pep --shared -e 0 -o "$library" "$scratch/random.def"
}

stop_wine() {
  [ ! -d "$WINEPREFIX" ] || { wineserver --kill && timeout 30 wineserver --wait; } || true
}

# Windows has Microsoft's C runtime, so the zip leaves it out. The argument is the folder of python.exe.
add_c_runtime() {
  timeout 600 micromamba create --yes --quiet --log-level error --prefix "$scratch/ucrt" --platform win-64 \
    --override-channels --channel conda-forge ucrt
  cp "$scratch/ucrt/ucrtbase.dll" "$1"
}
