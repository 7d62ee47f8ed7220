#pragma once

#include "app/tgz/registers/known_registers.h"

namespace servodesk::tgz {

/// Gives registers the addresses in a user's list, and adds those that we have no name for. An address that
/// the vendor has published for every firmware stays. What cannot be used is added to the list's warnings.
void addUserRegisters(std::vector<Register>& registers, RegisterList& list);

/// A register list to fill in: a row for each register whose address is unknown.
std::string registerListTemplate();

}  // namespace servodesk::tgz
