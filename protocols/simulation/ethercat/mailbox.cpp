#include "protocols/simulation/ethercat/mailbox.h"

#include <algorithm>
#include <utility>

namespace servodesk::sim::ecat {
namespace {

constexpr std::size_t kFromMaster = 0;
constexpr std::size_t kToMaster = 1;
constexpr std::size_t kMailHeader = 6;
constexpr std::size_t kMailTypeByte = 5;
constexpr std::uint8_t kErrorMail = 0;
constexpr std::uint8_t kCoeMail = 3;
constexpr Time kAnswerTime = 300 * kMicrosecond;

constexpr std::uint16_t kUnsupportedProtocol = 2;
constexpr std::uint16_t kUnsupportedService = 4;
constexpr std::uint16_t kMailTooShort = 6;
constexpr std::uint16_t kInvalidMailSize = 8;

void labelMail(ByteSpan mail, std::uint8_t type, std::size_t length) {
    store(mail, 0, lowWord(length));
    mail[kMailTypeByte] = type;
}

}  // namespace

Mailbox::Mailbox(SyncManagers& syncManagers, Device& device)
    : syncManagers_(syncManagers), device_(device), sdo_(device), information_(device.objects()) {}

void Mailbox::reset() {
    sdo_.reset();
    information_.reset();
    answerAt_ = kNever;
    requestCounter_ = replyCounter_ = 0;
    reply_ = posted_ = lastRead_ = displaced_ = std::nullopt;
    syncManagers_.acknowledgeRepeat(kToMaster);
}

ByteSpan Mailbox::bodyOf(Mail& mail) {
    return ByteSpan(mail).first(syncManagers_[kToMaster].area.size).subspan(kMailHeader);
}

void Mailbox::serve(Time from, Time now, bool isPreOp) {
    if (posted_ && !syncManagers_.isFull(kToMaster)) {
        lastRead_ = std::exchange(posted_, std::nullopt);
    }
    if (syncManagers_.asksRepeat(kToMaster)) {
        repeat();
    }
    if (syncManagers_.isFull(kFromMaster)) {
        answerAt_ = std::min(answerAt_, from + kAnswerTime);
        // With a reply still to post, the request stays where it is, and blocks the next.
        if (now >= answerAt_ && !reply_) {
            takeRequest(isPreOp);
            syncManagers_.setFull(kFromMaster, false);
            answerAt_ = kNever;
        }
    }
    if (!posted_) {
        postNext();
    }
}

void Mailbox::repeat() {
    if (lastRead_) {
        if (posted_ && posted_ != lastRead_) {
            displaced_ = posted_;
        }
        post(*lastRead_);
    }
    syncManagers_.acknowledgeRepeat(kToMaster);
}

void Mailbox::takeRequest(bool isPreOp) {
    const ByteView mail = syncManagers_.buffer(kFromMaster);
    const unsigned counter = mail[kMailTypeByte] >> 4U & 7U;
    // A master that does not count sends 0.
    if (std::exchange(requestCounter_, counter) == counter && counter != 0) {
        return;
    }
    const std::size_t length = load<std::uint16_t>(mail);
    if (length > mail.size() - kMailHeader) {
        refuse(kInvalidMailSize);
    } else if ((mail[kMailTypeByte] & 0x0FU) != kCoeMail) {
        refuse(kUnsupportedProtocol);
    } else {
        answerCoe(mail.subspan(kMailHeader, length), isPreOp);
    }
}

void Mailbox::answerCoe(ByteView request, bool isPreOp) {
    constexpr unsigned kSdoService = 2;
    constexpr unsigned kInformationService = 8;
    const unsigned service = request.size() < 2 ? kSdoService : request[1] >> 4U;
    const bool isSdo = service == kSdoService;
    information_.reset();
    // Real devices without SDO information refuse it in either way. The mailbox error is the harder to
    // handle.
    const bool knowsInformation = device_.model().hasFullCoe || !device_.isStrict();
    if (!isSdo && (service != kInformationService || !knowsInformation)) {
        refuse(kUnsupportedService);
    } else if (request.size() < (isSdo ? SdoServer::kShortestMessage : SdoInformation::kShortestRequest)) {
        refuse(kMailTooShort);
    } else if (isSdo) {
        Mail mail{};
        if (const std::size_t length = sdo_.answer(request, bodyOf(mail), isPreOp); length != 0) {
            labelMail(mail, kCoeMail, length);
            reply_ = mail;
        }
    } else if (device_.model().hasFullCoe) {
        information_.take(request);
    } else {
        information_.refuse(Abort::UnsupportedAccess);
    }
}

void Mailbox::refuse(std::uint16_t reason) {
    Mail& mail = reply_.emplace();
    labelMail(mail, kErrorMail, 4);
    store<std::uint16_t>(mail, kMailHeader, 1);
    store(mail, kMailHeader + 2, reason);
}

void Mailbox::postNext() {
    if (displaced_) {
        post(*std::exchange(displaced_, std::nullopt));
        return;
    }
    if (device_.emergencies().isEmpty() && !reply_ && !information_.hasFragment()) {
        return;
    }
    Mail mail{};
    if (!device_.emergencies().isEmpty()) {
        const Emergency& emergency = device_.emergencies().pop();
        const ByteSpan body = bodyOf(mail);
        store<std::uint16_t>(body, 0, 0x1000);
        store(body, 2, emergency.code);
        body[4] = emergency.errorRegister;
        std::ranges::copy(emergency.data, &body[5]);
        labelMail(mail, kCoeMail, 10);
    } else if (reply_) {
        mail = *std::exchange(reply_, std::nullopt);
    } else {
        labelMail(mail, kCoeMail, information_.nextFragment(bodyOf(mail)));
    }
    replyCounter_ = replyCounter_ % 7 + 1;
    mail[kMailTypeByte] |= lowByte(replyCounter_ << 4U);
    post(mail);
}

void Mailbox::post(const Mail& mail) {
    const ByteSpan buffer = syncManagers_.buffer(kToMaster);
    std::copy_n(mail.begin(), buffer.size(), buffer.begin());
    syncManagers_.setFull(kToMaster, true);
    posted_ = mail;
}

}  // namespace servodesk::sim::ecat
