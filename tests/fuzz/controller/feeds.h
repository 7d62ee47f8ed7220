#pragma once

#include <string_view>

/// The targets for what a machine's controller takes in.
namespace servodesk::fuzz {

void feedGcode(std::string_view bytes);
/// Frames as requests and as replies, variable lists, and the addresses of variables and servers.
void feedModbus(std::string_view bytes);
/// The check of an ELF file, which loads nothing.
void feedPlcLibrary(std::string_view bytes);

}  // namespace servodesk::fuzz
