@manual-3.2
Feature: The instruction set
  Every mnemonic, with its opcode in each addressing mode.

  Rule: The 6809 instructions exist for both processors

    Scenario Outline: No operand
      When I assemble `<mnemonic>` with --6809
      Then the result is <opcode>

      Examples:
        | mnemonic | opcode |
        | abx      | 3A     |
        | asla     | 48     |
        | aslb     | 58     |
        | asra     | 47     |
        | asrb     | 57     |
        | clra     | 4F     |
        | clrb     | 5F     |
        | coma     | 43     |
        | comb     | 53     |
        | daa      | 19     |
        | deca     | 4A     |
        | decb     | 5A     |
        | inca     | 4C     |
        | incb     | 5C     |
        | lsla     | 48     |
        | lslb     | 58     |
        | lsra     | 44     |
        | lsrb     | 54     |
        | mul      | 3D     |
        | nega     | 40     |
        | negb     | 50     |
        | nop      | 12     |
        | rola     | 49     |
        | rolb     | 59     |
        | rora     | 46     |
        | rorb     | 56     |
        | rti      | 3B     |
        | rts      | 39     |
        | sex      | 1D     |
        | swi      | 3F     |
        | swi2     | 103F   |
        | swi3     | 113F   |
        | sync     | 13     |
        | tsta     | 4D     |
        | tstb     | 5D     |

    Scenario Outline: An 8-bit immediate or a memory operand
      When I assemble `<mnemonic> #$12 / <mnemonic> $34 / <mnemonic> ,x / <mnemonic> $5678` with --6809
      Then the result is <immediate> 12 <direct> 34 <indexed> 84 <extended> 5678

      Examples:
        | mnemonic | immediate | direct | indexed | extended |
        | adca     | 89        | 99     | A9      | B9       |
        | adcb     | C9        | D9     | E9      | F9       |
        | adda     | 8B        | 9B     | AB      | BB       |
        | addb     | CB        | DB     | EB      | FB       |
        | anda     | 84        | 94     | A4      | B4       |
        | andb     | C4        | D4     | E4      | F4       |
        | bita     | 85        | 95     | A5      | B5       |
        | bitb     | C5        | D5     | E5      | F5       |
        | cmpa     | 81        | 91     | A1      | B1       |
        | cmpb     | C1        | D1     | E1      | F1       |
        | eora     | 88        | 98     | A8      | B8       |
        | eorb     | C8        | D8     | E8      | F8       |
        | lda      | 86        | 96     | A6      | B6       |
        | ldb      | C6        | D6     | E6      | F6       |
        | ora      | 8A        | 9A     | AA      | BA       |
        | orb      | CA        | DA     | EA      | FA       |
        | sbca     | 82        | 92     | A2      | B2       |
        | sbcb     | C2        | D2     | E2      | F2       |
        | suba     | 80        | 90     | A0      | B0       |
        | subb     | C0        | D0     | E0      | F0       |

    Scenario Outline: A 16-bit immediate or a memory operand
      When I assemble `<mnemonic> #$12 / <mnemonic> $34 / <mnemonic> ,x / <mnemonic> $5678` with --6809
      Then the result is <immediate> 0012 <direct> 34 <indexed> 84 <extended> 5678

      Examples:
        | mnemonic | immediate | direct | indexed | extended |
        | addd     | C3        | D3     | E3      | F3       |
        | cmpd     | 1083      | 1093   | 10A3    | 10B3     |
        | cmps     | 118C      | 119C   | 11AC    | 11BC     |
        | cmpu     | 1183      | 1193   | 11A3    | 11B3     |
        | cmpx     | 8C        | 9C     | AC      | BC       |
        | cmpy     | 108C      | 109C   | 10AC    | 10BC     |
        | ldd      | CC        | DC     | EC      | FC       |
        | lds      | 10CE      | 10DE   | 10EE    | 10FE     |
        | ldu      | CE        | DE     | EE      | FE       |
        | ldx      | 8E        | 9E     | AE      | BE       |
        | ldy      | 108E      | 109E   | 10AE    | 10BE     |
        | subd     | 83        | 93     | A3      | B3       |

    Scenario Outline: A memory operand
      When I assemble `<mnemonic> $34 / <mnemonic> ,x / <mnemonic> $5678` with --6809
      Then the result is <direct> 34 <indexed> 84 <extended> 5678

      Examples:
        | mnemonic | direct | indexed | extended |
        | asl      | 08     | 68      | 78       |
        | asr      | 07     | 67      | 77       |
        | clr      | 0F     | 6F      | 7F       |
        | com      | 03     | 63      | 73       |
        | dec      | 0A     | 6A      | 7A       |
        | inc      | 0C     | 6C      | 7C       |
        | jmp      | 0E     | 6E      | 7E       |
        | jsr      | 9D     | AD      | BD       |
        | lsl      | 08     | 68      | 78       |
        | lsr      | 04     | 64      | 74       |
        | neg      | 00     | 60      | 70       |
        | rol      | 09     | 69      | 79       |
        | ror      | 06     | 66      | 76       |
        | sta      | 97     | A7      | B7       |
        | stb      | D7     | E7      | F7       |
        | std      | DD     | ED      | FD       |
        | sts      | 10DF   | 10EF    | 10FF     |
        | stu      | DF     | EF      | FF       |
        | stx      | 9F     | AF      | BF       |
        | sty      | 109F   | 10AF    | 10BF     |
        | tst      | 0D     | 6D      | 7D       |

    Scenario Outline: An indexed operand
      When I assemble `<mnemonic> 1,y` with --6809
      Then the result is <opcode> 21

      Examples:
        | mnemonic | opcode |
        | leas     | 32     |
        | leau     | 33     |
        | leax     | 30     |
        | leay     | 31     |

    Scenario Outline: Short and long branches
      When I assemble `<mnemonic> one / one: l<mnemonic> two / two: nop` with --6809
      Then the result is <short> 00 <long> 0000 12

      Examples:
        | mnemonic | short | long |
        | bcc      | 24    | 1024 |
        | bcs      | 25    | 1025 |
        | beq      | 27    | 1027 |
        | bge      | 2C    | 102C |
        | bgt      | 2E    | 102E |
        | bhi      | 22    | 1022 |
        | bhs      | 24    | 1024 |
        | ble      | 2F    | 102F |
        | blo      | 25    | 1025 |
        | bls      | 23    | 1023 |
        | blt      | 2D    | 102D |
        | bmi      | 2B    | 102B |
        | bne      | 26    | 1026 |
        | bpl      | 2A    | 102A |
        | bra      | 20    | 16   |
        | brn      | 21    | 1021 |
        | bsr      | 8D    | 17   |
        | bvc      | 28    | 1028 |
        | bvs      | 29    | 1029 |

    Scenario Outline: Registers and flags
      When I assemble `<mnemonic> <operand>` with --6809
      Then the result is <bytes>

      Examples:
        | mnemonic | operand | bytes |
        | tfr      | a,b     | 1F 89 |
        | exg      | x,y     | 1E 12 |
        | pshs     | a       | 34 02 |
        | puls     | a       | 35 02 |
        | pshu     | a       | 36 02 |
        | pulu     | a       | 37 02 |
        | orcc     | #$50    | 1A 50 |
        | andcc    | #$AF    | 1C AF |
        | cwai     | #$FF    | 3C FF |

  Rule: The 6309 instructions are accepted by default

    Scenario Outline: No operand
      When I assemble `<mnemonic>`
      Then the result is <opcode>

      Examples:
        | mnemonic | opcode |
        | asld     | 1048   |
        | asrd     | 1047   |
        | clrd     | 104F   |
        | clre     | 114F   |
        | clrf     | 115F   |
        | clrw     | 105F   |
        | comd     | 1043   |
        | come     | 1143   |
        | comf     | 1153   |
        | comw     | 1053   |
        | decd     | 104A   |
        | dece     | 114A   |
        | decf     | 115A   |
        | decw     | 105A   |
        | incd     | 104C   |
        | ince     | 114C   |
        | incf     | 115C   |
        | incw     | 105C   |
        | lsld     | 1048   |
        | lsrd     | 1044   |
        | lsrw     | 1054   |
        | negd     | 1040   |
        | pshsw    | 1038   |
        | pshuw    | 103A   |
        | pulsw    | 1039   |
        | puluw    | 103B   |
        | rold     | 1049   |
        | rolw     | 1059   |
        | rord     | 1046   |
        | rorw     | 1056   |
        | sexw     | 14     |
        | tstd     | 104D   |
        | tste     | 114D   |
        | tstf     | 115D   |
        | tstw     | 105D   |

    Scenario Outline: An 8-bit immediate or a memory operand
      When I assemble `<mnemonic> #$12 / <mnemonic> $34 / <mnemonic> ,x / <mnemonic> $5678`
      Then the result is <immediate> 12 <direct> 34 <indexed> 84 <extended> 5678

      Examples:
        | mnemonic | immediate | direct | indexed | extended |
        | adde     | 118B      | 119B   | 11AB    | 11BB     |
        | addf     | 11CB      | 11DB   | 11EB    | 11FB     |
        | cmpe     | 1181      | 1191   | 11A1    | 11B1     |
        | cmpf     | 11C1      | 11D1   | 11E1    | 11F1     |
        | divd     | 118D      | 119D   | 11AD    | 11BD     |
        | lde      | 1186      | 1196   | 11A6    | 11B6     |
        | ldf      | 11C6      | 11D6   | 11E6    | 11F6     |
        | sube     | 1180      | 1190   | 11A0    | 11B0     |
        | subf     | 11C0      | 11D0   | 11E0    | 11F0     |

    Scenario Outline: A 16-bit immediate or a memory operand
      When I assemble `<mnemonic> #$12 / <mnemonic> $34 / <mnemonic> ,x / <mnemonic> $5678`
      Then the result is <immediate> 0012 <direct> 34 <indexed> 84 <extended> 5678

      Examples:
        | mnemonic | immediate | direct | indexed | extended |
        | adcd     | 1089      | 1099   | 10A9    | 10B9     |
        | addw     | 108B      | 109B   | 10AB    | 10BB     |
        | andd     | 1084      | 1094   | 10A4    | 10B4     |
        | bitd     | 1085      | 1095   | 10A5    | 10B5     |
        | cmpw     | 1081      | 1091   | 10A1    | 10B1     |
        | divq     | 118E      | 119E   | 11AE    | 11BE     |
        | eord     | 1088      | 1098   | 10A8    | 10B8     |
        | ldw      | 1086      | 1096   | 10A6    | 10B6     |
        | muld     | 118F      | 119F   | 11AF    | 11BF     |
        | ord      | 108A      | 109A   | 10AA    | 10BA     |
        | sbcd     | 1082      | 1092   | 10A2    | 10B2     |
        | subw     | 1080      | 1090   | 10A0    | 10B0     |

    Scenario: A 32-bit immediate or a memory operand
      When I assemble `ldq #$12345678 / ldq $34 / ldq ,x / ldq $5678`
      Then the result is CD 12345678 10DC 34 10EC 84 10FC 5678

    Scenario Outline: A memory operand
      When I assemble `<mnemonic> $34 / <mnemonic> ,x / <mnemonic> $5678`
      Then the result is <direct> 34 <indexed> 84 <extended> 5678

      Examples:
        | mnemonic | direct | indexed | extended |
        | ste      | 1197   | 11A7    | 11B7     |
        | stf      | 11D7   | 11E7    | 11F7     |
        | stq      | 10DD   | 10ED    | 10FD     |
        | stw      | 1097   | 10A7    | 10B7     |

    Scenario Outline: An immediate only
      When I assemble `<mnemonic> #1`
      Then the result is <opcode> 01

      Examples:
        | mnemonic | opcode |
        | bitmd    | 113C   |
        | ldmd     | 113D   |

    Scenario Outline: A pair of registers
      When I assemble `<mnemonic> x,y`
      Then the result is <opcode> 12

      Examples:
        | mnemonic | opcode |
        | adcr     | 1031   |
        | addr     | 1030   |
        | andr     | 1034   |
        | cmpr     | 1037   |
        | eorr     | 1036   |
        | orr      | 1035   |
        | sbcr     | 1033   |
        | subr     | 1032   |

    Scenario Outline: A mask and a memory operand
      When I assemble `<mnemonic> #1,$34 / <mnemonic> #1,,x / <mnemonic> #1,$5678`
      Then the result is <direct> 01 34 <indexed> 01 84 <extended> 01 5678

      Examples:
        | mnemonic | direct | indexed | extended |
        | aim      | 02     | 62      | 72       |
        | eim      | 05     | 65      | 75       |
        | oim      | 01     | 61      | 71       |
        | tim      | 0B     | 6B      | 7B       |

    Scenario Outline: A register, two bit numbers and a direct address
      When I assemble `<mnemonic> a,1,2,$10`
      Then the result is <opcode> 4A 10

      Examples:
        | mnemonic | opcode |
        | band     | 1130   |
        | beor     | 1134   |
        | biand    | 1131   |
        | bieor    | 1135   |
        | bior     | 1133   |
        | bor      | 1132   |
        | ldbt     | 1136   |
        | stbt     | 1137   |

    Scenario Outline: Block moves
      When I assemble `<mnemonic> <operand>`
      Then the result is <opcode> 12

      Examples:
        | mnemonic | operand | opcode |
        | tfm      | x+,y+   | 1138   |
        | tfm      | x-,y-   | 1139   |
        | tfm      | x+,y    | 113A   |
        | tfm      | x,y+    | 113B   |
        | copy     | x,y     | 1138   |
        | copy+    | x,y     | 1138   |
        | copy-    | x,y     | 1139   |
        | exp      | x,y     | 113B   |
        | expand   | x,y     | 113B   |
        | imp      | x,y     | 113A   |
        | implode  | x,y     | 113A   |
        | tfrm     | x,y     | 1139   |
        | tfrp     | x,y     | 1138   |
        | tfrr     | x,y     | 113B   |
        | tfrs     | x,y     | 113A   |

  Rule: In 6809 mode the 6309's instructions are unknown words

    Scenario Outline: They are errors, or names for macros
      When I assemble `<source>` with --6809
      Then the result is <result>

      Examples:
        | source                                  | result             |
        | ldq #1                                  | an error on line 1 |
        | tfm x+,y+                               | an error on line 1 |
        | clrd: macro / clra / clrb / endm / clrd | 4F 5F              |

    @erratum
    Scenario Outline: Its registers and index forms go too, and three undocumented opcodes appear
      When I assemble `<source>` with --6809
      Then the result is <result>

      Examples:
        | source                 | result             |
        | tfr w,d                | an error on line 1 |
        | tfr 0,a                | an error on line 1 |
        | lda ,w                 | an error on line 1 |
        | e: equ 5 / lda e,x     | A6 05              |
        | hcf                    | 14                 |
        | rhf                    | 14                 |
        | reset                  | 3E                 |
        | pragma 6309 / hcf      | an error on line 2 |
        | pragma 6309conv / clrq | 104F 105F          |

  @since-2013
  Rule: Pragmas add further mnemonics

    Scenario Outline: 6800compat
      When I assemble `<mnemonic>` with --pragma=6800compat
      Then the result is <bytes>

      Examples:
        | mnemonic  | bytes              |
        | aba       | 3404ABE0           |
        | cba       | 3404A1E0           |
        | clc       | 1CFE               |
        | clf       | 1CBF               |
        | cli       | 1CEF               |
        | clif      | 1CAF               |
        | clv       | 1CFD               |
        | des       | 327F               |
        | dex       | 301F               |
        | dey       | 313F               |
        | ins       | 3261               |
        | inx       | 3001               |
        | iny       | 3121               |
        | sba       | 3404A0E0           |
        | sec       | 1A01               |
        | sef       | 1A40               |
        | sei       | 1A10               |
        | seif      | 1A50               |
        | sev       | 1A02               |
        | tab       | 1F894D             |
        | tap       | 1F8A               |
        | tba       | 1F984D             |
        | tpa       | 1FA8               |
        | tsx       | 1F41               |
        | txs       | 1F14               |
        | wai       | 3CFF               |
        | cpx #1    | 8C 0001            |
        | cpx $34   | 9C 34              |
        | cpx ,y    | AC A4              |
        | cpx $5678 | BC 5678            |
        | ldaa #1   | an error on line 1 |

    Scenario Outline: 6809conv, in 6809 mode
      When I assemble `<mnemonic>` with --6809 --pragma=6809conv
      Then the result is <bytes>

      Examples:
        | mnemonic | bytes      |
        | asld     | 5849       |
        | asrd     | 4756       |
        | clrd     | 4F5F       |
        | comd     | 4353       |
        | lsld     | 5849       |
        | lsrd     | 4456       |
        | negd     | 435383FFFF |
        | tstd     | ED7E       |

    Scenario: In 6309 mode, 6809conv leaves the processor's own instruction
      When I assemble `clrd` with --pragma=6809conv
      Then the result is 104F

    Scenario Outline: 6309conv
      When I assemble `<mnemonic>` with --pragma=6309conv
      Then the result is <bytes>

      Examples:
        | mnemonic | bytes                |
        | asrq     | 10471056             |
        | clrq     | 104F105F             |
        | comq     | 10431053             |
        | lsle     | 1030EE               |
        | lslf     | 1030FF               |
        | lslq     | 1030661049           |
        | lsrq     | 10441056             |
        | nege     | 1032CE               |
        | negf     | 1032CF               |
        | negq     | 104310531031C61031C0 |
        | negw     | 1032C6               |
        | tstq     | 10ED7C               |

    Scenario Outline: emuext
      When I assemble `<mnemonic>` with --pragma=emuext
      Then the result is <bytes>

      Examples:
        | mnemonic | bytes |
        | break    | 113E  |
        | log      | 103E  |
