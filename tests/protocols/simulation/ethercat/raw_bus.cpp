#include "tests/protocols/simulation/ethercat/raw_bus.h"

namespace servodesk::test {

RawBus::RawBus(const std::vector<sim::EthercatSlaveOptions>& slaves) : chain(slaves), slaves_(slaves) {}

RawBus::RawBus(SlaveKind kind, bool isStrict) : RawBus({{.kind = kind, .isStrictAboutSync = isStrict}}) {}

RawBus::Layout RawBus::layout() const {
    return slaves_[position].kind == SlaveKind::Cia402Drive ? Layout{0x1000, 0x1080, 128, 0x1100, 0x1800}
                                                            : Layout{0x1800, 0x1C00, 32, 0x1000, 0x1400};
}

RawBus::Reply RawBus::send(Command command, std::uint32_t address, const Bytes& data) {
    ethercat::Frame frame;
    const ethercat::DatagramEdit datagram = frame.add(command, address, data.size());
    std::ranges::copy(data, datagram.data().begin());
    if (!chain.process(frame.bytes())) {
        return {data};
    }
    return {{datagram.data().begin(), datagram.data().end()}, datagram.workingCounter(), datagram.slave()};
}

RawBus::Reply RawBus::send(Command command, int slave, int offset, const Bytes& data) {
    return send(command, ethercat::physicalAddress(slave, offset), data);
}

Bytes RawBus::readEeprom(std::uint32_t word) {
    write(0x0502, littleEndian<std::uint16_t>(0x0100, word));
    chain.advance(1ms);
    return read(0x0508, 4).data;
}

int RawBus::request(int control) {
    write(0x0120, littleEndian<std::uint16_t>(control));
    chain.advance(2ms);
    return state();
}

void RawBus::setSyncManager(int number, int start, int length, int control) {
    write(0x0806 + 8 * number, {0});
    write(0x0800 + 8 * number, littleEndian<std::uint16_t, std::uint16_t, std::uint16_t, std::uint16_t>(
                                   start, length, control, 1));
}

void RawBus::setFmmu(int number, std::uint32_t logical, int length, int physical, int type) {
    write(
        0x0600 + 16 * number,
        littleEndian<std::uint32_t, std::uint16_t, std::uint16_t, std::uint16_t, std::uint16_t, std::uint8_t>(
            logical, length, 0x0700, physical, type << 8, 1));
}

void RawBus::toPreOp() {
    setSyncManager(0, layout().mailOut, layout().mailBytes, 0x26);
    setSyncManager(1, layout().mailIn, layout().mailBytes, 0x22);
    write(0x0500, {1});
    ASSERT_EQ(request(2), 0x02'0000);
}

void RawBus::mapProcessData(int outputBytes, int inputBytes) {
    setSyncManager(2, layout().outputs, outputBytes, 0x64);
    setSyncManager(3, layout().inputs, inputBytes, 0x20);
    setFmmu(0, 0, outputBytes, layout().outputs, 2);
    setFmmu(1, outputBytes, inputBytes, layout().inputs, 1);
    outputs.assign(outputBytes, 0);
    inputs.assign(inputBytes, 0);
}

void RawBus::startSync() {
    write(0x0981, {0});
    write(0x09A0, littleEndian<std::uint32_t>(period.count()));
    write(0x0990, littleEndian<std::uint64_t>(chain.systemTime(position) + period.count() / 2));
    write(0x0980, {0, 3});
}

void RawBus::toOp(int outputBytes, int inputBytes) {
    mapProcessData(outputBytes, inputBytes);
    for (const std::uint8_t wanted : {4, 8}) {
        write(0x0120, {wanted, 0});
        cycle(10);
        ASSERT_EQ(state(), wanted << 16);
    }
}

int RawBus::cycle(int count) {
    Reply reply;
    for (int done = 0; done < count; ++done) {
        Bytes image = outputs;
        image.resize(outputs.size() + inputs.size());
        reply = send(Command::Lrw, 0, image);
        inputs.assign(reply.data.begin() + std::ssize(outputs), reply.data.end());
        chain.advance(period);
    }
    return reply.count;
}

int RawBus::post(const Bytes& body, int type) {
    mailCounter = mailCounter % 7 + 1;
    Bytes mail =
        littleEndian<std::uint32_t, std::uint8_t, std::uint8_t>(body.size(), 0, mailCounter << 4 | type);
    mail.insert(mail.end(), body.begin(), body.end());
    mail.resize(layout().mailBytes);
    return write(layout().mailOut, mail);
}

Bytes RawBus::fetchMail() {
    chain.advance(1ms);
    Reply reply = read(layout().mailIn, layout().mailBytes);
    reply.data.resize(reply.count == 1 ? 6 + load<std::uint16_t>(reply.data) : 0);
    return reply.data;
}

Bytes RawBus::coe(const Bytes& body) {
    EXPECT_EQ(post(body), 1);
    const Bytes mail = fetchMail();
    return mail.empty() ? mail : Bytes(mail.begin() + 6, mail.end());
}

std::uint32_t RawBus::download(int index, int subIndex, const Bytes& value) {
    Bytes body = littleEndian<std::uint16_t, std::uint8_t, std::uint16_t, std::uint8_t>(
        0x2000, 0x23 | (4 - value.size()) << 2, index, subIndex);
    body.insert(body.end(), value.begin(), value.end());
    body.resize(10);
    const Bytes reply = coe(body);
    return reply.at(2) == 0x60 ? 0 : load<std::uint32_t>(reply, 6);
}

void RawBus::assignPdos(std::uint16_t outputPdo, std::uint16_t inputPdo) {
    for (const auto& [index, pdo] : {std::pair(0x1C12, outputPdo), std::pair(0x1C13, inputPdo)}) {
        EXPECT_EQ(download(index, 0, {0}), 0U);
        EXPECT_EQ(download(index, 1, littleEndian(pdo)), 0U);
        EXPECT_EQ(download(index, 0, {1}), 0U);
    }
}

}  // namespace servodesk::test
