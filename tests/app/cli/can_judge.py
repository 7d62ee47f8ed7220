"""Plays the manual's CAN frames with python-can, as a drive or as a master, over SLCAN."""

import os
import select
import sys
import threading
import tty

import can


def null_modem(link: str) -> str:
    """Joins two pseudo-terminals; `link` leads to one, and the other's path is returned."""
    (near, near_end), (far, far_end) = os.openpty(), os.openpty()
    tty.setraw(near_end)
    tty.setraw(far_end)
    os.symlink(os.ttyname(far_end), link)

    def copy() -> None:
        while True:
            for source in select.select([near, far], [], [])[0]:
                os.write(far if source == near else near, os.read(source, 4096))

    threading.Thread(target=copy, daemon=True).start()
    return os.ttyname(near_end)


def frame(identifier: int, text: str) -> can.Message:
    return can.Message(arbitration_id=identifier, is_extended_id=False, data=bytes.fromhex(text))


def spell(message: can.Message) -> str:
    data = "R" if message.is_remote_frame else message.data.hex(" ").upper()
    return f"{message.arbitration_id:03X} {data}"


def play_drive(bus: can.BusABC) -> None:
    answers = {
        "603 09 01 94 0A 3D 70 A3 02": frame(0x583, "09 01 94 0A 3D 70 A3 02"),
        "60F 08 01 96 00 00 00 00 02": frame(0x58F, "08 01 96 FF FF D8 F0 02"),
        "18F R": frame(0x18F, "08 FF FF D8 F0 7E 00 06"),
    }
    for node in (3, 15):
        for size in ("01", "02"):
            request = f"{0x600 + node:03X} 08 01 B0 00 00 00 00 {size}"
            answers[request] = frame(0x580 + node, f"08 01 B0 00 00 01 07 {size}")
    while True:
        heard = spell(bus.recv())
        print(heard, flush=True)
        if heard in answers:
            bus.send(answers[heard])


def play_master(bus: can.BusABC, link: str) -> None:
    # The test removes the link once the simulated drive has opened it.
    while os.path.islink(link):
        bus.recv(0.05)
    remote = can.Message(arbitration_id=0x183, is_extended_id=False, is_remote_frame=True, dlc=0)
    speed = frame(0x603, "09 01 94 0A 3D 70 A3 02")
    move = frame(0x603, "09 01 96 FF FF D8 F0 02")
    for request in (speed, move, frame(0x603, "08 01 96 00 00 00 00 02"), remote):
        bus.send(request)
        print(spell(bus.recv(30)), flush=True)


def main() -> None:
    role, link = sys.argv[1:]
    bus = can.Bus(interface="slcan", channel=null_modem(link), bitrate=500000, sleep_after_open=0)
    print("ready", flush=True)
    if role == "drive":
        play_drive(bus)
    else:
        play_master(bus, link)


if __name__ == "__main__":
    main()
