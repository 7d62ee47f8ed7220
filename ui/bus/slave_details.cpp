#include "ui/bus/slave_details.h"

#include "protocols/base/text.h"
#include "ui/bus/fact_grid.h"
#include "ui/fields/controls.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

SlaveDetails::SlaveDetails() : problems_(new Remark) {
    setObjectName("slaveDetails");
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    problems_->setObjectName("slaveProblems");
    problems_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* card = new Card({});
    title_ = card->findChild<QLabel*>();
    title_->setObjectName("slaveTitle");
    title_->setWordWrap(true);
    card->add(problems_);
    card->add(makeFacts());
    card->addSpace();
    card->add(makePorts());
    setWidget(card);
}

QLayout* SlaveDetails::makeFacts() {
    auto* facts = new FactGrid;
    vendor_ = facts->addFact("slaveVendor", tr("Vendor, product"));
    revision_ = facts->addFact("slaveRevision", tr("Revision, serial"));
    alias_ = facts->addFact("slaveAlias", tr("Alias"), tr("A TGZ's C-ID. TGM.INI calls it Node."));
    place_ = facts->addFact("slavePlace", tr("Plugged into"));
    clock_ = facts->addFact("slaveClock", tr("Clock deviation"));
    return facts;
}

QLayout* SlaveDetails::makePorts() {
    ports_ = new QGridLayout;
    ports_->setVerticalSpacing(kGap / 4);
    const QStringList captions{tr("Port"),           tr("Link"),       tr("Bad frames"),
                               tr("Receive errors"), tr("Links lost"), tr("Passed on")};
    for (int row = 0; row < captions.size(); ++row) {
        QLabel* caption = plainLabel(captions[row], Look::Muted);
        ports_->addWidget(caption, row, 0);
        for (int port = 0; port < 4; ++port) {
            QLabel* value = row == 0 ? plainLabel(QString::number(port), Look::Muted) : plainLabel();
            value->setAlignment(Qt::AlignRight);
            ports_->addWidget(value, row, port + 1);
            ports_->setColumnStretch(port + 1, 1);
        }
        caption->setToolTip(plainToolTip(
            tr("The first port with errors of its own points at the faulty cable. Errors that are passed on "
               "arose before this slave. The counters stop at 255.")));
    }
    return ports_;
}

void SlaveDetails::showSlave(const SlaveSight& sight, const ethercat::FoundSlave& found, bool hasEsi) {
    const ethercat::SlaveIdentity& identity = found.description.identity;
    const auto hex = [](std::uint32_t value) { return qt(formatHex(value, 8)); };
    title_->setText(
        (hasEsi ? tr("Slave %1: %2, by its ESI") : tr("Slave %1: %2")).arg(sight.position).arg(sight.name));
    vendor_->setText(hex(identity.vendor) + ", " + hex(identity.product));
    revision_->setText(hex(identity.revision) + ", " + QString::number(identity.serial));
    alias_->setText(found.alias == 0 ? tr("none") : QString::number(found.alias));
    place_->setText(found.parent ? tr("port %1 of slave %2").arg(found.parentPort).arg(*found.parent)
                                 : tr("this computer"));
    clock_->setText(sight.clock);

    QStringList problems{sight.problem, qt(found.siiProblem)};
    if (sight.health && sight.health->al.hasError) {
        problems.prepend(tr("AL code %1").arg(qt(ethercat::describeAlCode(sight.health->al.code))));
    }
    problems.removeAll(QString());
    problems_->say(problems.join(u'\n'), Look::Error);
    showPorts(sight);
}

void SlaveDetails::showPorts(const SlaveSight& sight) {
    int column = 0;
    for (const ethercat::PortState& port : sight.health.value_or(ethercat::SlaveHealth{}).ports) {
        ++column;
        int row = 0;
        for (const QString& text : {port.hasLink ? tr("yes") : tr("no"), counterText(port.badFrames),
                                    counterText(port.receiveErrors), counterText(port.linksLost),
                                    counterText(port.passedOnErrors)}) {
            static_cast<QLabel*>(ports_->itemAtPosition(++row, column)->widget())
                ->setText(sight.health ? text : "–");
        }
    }
}

}  // namespace servodesk::ui
