"""Serves node 5 with python-canopen's LocalNode over SLCAN, and prints what that node sees."""

import struct
import sys
import threading

import canopen
from can_judge import null_modem


def main() -> None:
    eds, link = sys.argv[1:]
    network = canopen.Network()
    network.connect(interface="slcan", channel=null_modem(link), bitrate=500000, sleep_after_open=0)
    node = network.create_node(5, eds)
    node.nmt.state = "PRE-OPERATIONAL"
    node.tpdo.read(from_od=True)
    position = node.tpdo[1][0x6064]

    def on_write(index: int, od: canopen.objectdictionary.ODVariable, data: bytes, **_: int) -> None:
        print(f"{index:04X} = {od.decode_raw(data)}", flush=True)
        if index == 0x2102:
            node.emcy.send(0x4210, 0x09, struct.pack("<I", 0x04030201))

    def on_nmt(*_: object) -> None:
        print(node.nmt.state, flush=True)
        if node.nmt.state == "INITIALISING":
            node.nmt.state = "RESET"
            node.nmt.state = "PRE-OPERATIONAL"

    def on_sync(*_: object) -> None:
        if node.nmt.state == "OPERATIONAL":
            position.raw -= 1000
            node.tpdo[1].transmit()

    node.add_write_callback(on_write)
    network.subscribe(0x000, on_nmt)
    network.subscribe(0x080, on_sync)
    network.subscribe(0x77F, lambda _id, data, _time: print(f"host {data.hex()}", flush=True))
    print("ready", flush=True)
    threading.Event().wait()


main()
