/* Written by tools/order-code. It changes only where things lie, so a name that has gone does no harm. */
SECTIONS { .text.common : {
    *libc.a:_exit.o(.text*) *libc.a:access.o(.text*) *libc.a:brk.o(.text*) *libc.a:bsd-_setjmp.o(.text*) *libc.a:close.o(.text*)
    *libc.a:ctype-info.o(.text*) *libc.a:cxa_atexit.o(.text*) *libc.a:dl-debug.o(.text*) *libc.a:dl-early_allocate.o(.text*)
    *libc.a:dl-find_object.o(.text*) *libc.a:dl-load.o(.text*) *libc.a:dl-origin.o(.text*) *libc.a:dl-reloc.o(.text*)
    *libc.a:dl-support.o(.text*) *libc.a:dl-tls.o(.text*) *libc.a:dl-tls_init_tp.o(.text*) *libc.a:dl-tunables.o(.text*)
    *libc.a:elision-conf.o(.text*) *libc.a:errno-loc.o(.text*) *libc.a:fstat64.o(.text*) *libc.a:fstatat64.o(.text*)
    *libc.a:getenv.o(.text*) *libc.a:getpid.o(.text*) *libc.a:getrandom.o(.text*) *libc.a:getrlimit64.o(.text*) *libc.a:init-first.o(.text*)
    *libc.a:init-misc.o(.text*) *libc.a:libc-start.o(.text*) *libc.a:libc-tls.o(.text*) *libc.a:libc_early_init.o(.text*)
    *libc.a:libc_sigaction.o(.text*) *libc.a:lstat64.o(.text*) *libc.a:madvise.o(.text*) *libc.a:malloc.o(.text*)
    *libc.a:memchr-[ae]*(.text*) *libc.a:memchr.o(.text*) *libc.a:memcmp.o(.text*) *libc.a:memcpy.o(.text*) *libc.a:memmove-[ae]*(.text*)
    *libc.a:memmove.o(.text*) *libc.a:mempcpy.o(.text*) *libc.a:memset-[ae]*(.text*) *libc.a:memset.o(.text*) *libc.a:mmap64.o(.text*)
    *libc.a:mprotect.o(.text*) *libc.a:open64.o(.text*) *libc.a:pthread_mutex_conf.o(.text*) *libc.a:pthread_sigmask.o(.text*)
    *libc.a:rawmemchr.o(.text*) *libc.a:read.o(.text*) *libc.a:rename.o(.text*) *libc.a:renameat2.o(.text*) *libc.a:sbrk.o(.text*)
    *libc.a:setjmp.o(.text*) *libc.a:sigaction.o(.text*) *libc.a:sigaddset.o(.text*) *libc.a:sigaltstack.o(.text*)
    *libc.a:sigempty.o(.text*) *libc.a:sigjmp.o(.text*) *libc.a:sigprocmask.o(.text*) *libc.a:stat64.o(.text*) *libc.a:stpcpy.o(.text*)
    *libc.a:strcasecmp_l.o(.text*) *libc.a:strchr.o(.text*) *libc.a:strchrnul.o(.text*) *libc.a:strcmp.o(.text*) *libc.a:strcpy.o(.text*)
    *libc.a:strcspn.o(.text*) *libc.a:strlen-[ae]*(.text*) *libc.a:strlen.o(.text*) *libc.a:strncase_l.o(.text*) *libc.a:strncmp.o(.text*)
    *libc.a:strnlen.o(.text*) *libc.a:strrchr-[ae]*(.text*) *libc.a:strrchr.o(.text*) *libc.a:strspn.o(.text*) *libc.a:strstr.o(.text*)
    *libc.a:unlink.o(.text*) *libc.a:wcslen.o(.text*) *libc.a:wcsnlen.o(.text*) *libc.a:wmemchr.o(.text*) *libc.a:wmemset.o(.text*)
    *libc.a:write.o(.text*)
  *(
    .text.__wrap___libc_start_main* .text.heap_grow* .text.heap_take* .text.host_read* .text.host_start* .text.initclass_jl_Character*
    .text.initclass_jl_Integer* .text.initclass_jl_Long* .text.initclass_jl_String* .text.initclass_ju_Collections*
    .text.initclass_lad_AddressDirectives* .text.initclass_lad_Conditions* .text.initclass_lad_Directive_Family*
    .text.initclass_lad_ModuleDirectives* .text.initclass_lad_NumberDirectives* .text.initclass_lae_Encoder*
    .text.initclass_lae_FieldWriter* .text.initclass_lai_Instructions* .text.initclass_lai_RegisterOperands* .text.initclass_lao_Output*
    .text.initclass_lap_Format* .text.initclass_lap_Options_Goal* .text.initclass_lap_ValueChecks* .text.initclass_lar_BuiltIns*
    .text.initclass_lar_ReaderWiring* .text.initclass_las_OpenLine* .text.initclass_las_Unknowns* .text.initclass_lc_AssemblerCommand*
    .text.initclass_lc_AssemblerOption* .text.initclass_lc_CommonOption* .text.initclass_lc_NativeMain* .text.initclass_lc_Tool*
    .text.initclass_ld_NamedWarning* .text.initclass_ld_Style* .text.initclass_le_Operator* .text.initclass_lh_FileStatus_Type*
    .text.initclass_li_InstructionTable* .text.initclass_li_Postbyte* .text.initclass_lo_ObjectFile* .text.initclass_lo_Slice*
    .text.lean_allocate_array* .text.lean_checkcast* .text.meth_jl_AbstractStringBuilder_ensureCapacity*
    .text.meth_jl_AbstractStringBuilder_insert* .text.meth_jl_AbstractStringBuilder_insertSpace*
    .text.meth_jl_AbstractStringBuilder_toString* .text.meth_jl_Enum_valueOf* .text.meth_jl_Integer_bitCount*
    .text.meth_jl_Integer_numberOfLeadingZeros* .text.meth_jl_Integer_valueOf* .text.meth_jl_Object_clone* .text.meth_jl_Object_hashCode*
    .text.meth_jl_StringBuilder_ensureCapacity* .text.meth_jl_StringBuilder_insert* .text.meth_jl_String__init_*
    .text.meth_jl_String_contains* .text.meth_jl_String_endsWith* .text.meth_jl_String_equals* .text.meth_jl_String_hashCode*
    .text.meth_jl_String_startsWith* .text.meth_jl_String_substring* .text.meth_jl_System_fastArraycopy* .text.meth_jlr_Array_newInstance*
    .text.meth_ju_AbstractCollection_addAll* .text.meth_ju_AbstractCollection_isEmpty* .text.meth_ju_AbstractList_1_hasNext*
    .text.meth_ju_AbstractList_1_next* .text.meth_ju_AbstractList_SubAbstractList_get* .text.meth_ju_AbstractList_SubAbstractList_size*
    .text.meth_ju_AbstractList_indexOf* .text.meth_ju_AbstractList_iterator* .text.meth_ju_AbstractList_subList*
    .text.meth_ju_AbstractQueue_add* .text.meth_ju_ArrayList__init_* .text.meth_ju_ArrayList_add* .text.meth_ju_ArrayList_forEach*
    .text.meth_ju_ArrayList_get* .text.meth_ju_ArrayList_remove* .text.meth_ju_ArrayList_size* .text.meth_ju_ArrayList_sort*
    .text.meth_ju_Arrays_copyOf* .text.meth_ju_Arrays_fill* .text.meth_ju_Arrays_sort* .text.meth_ju_Collections_3_isEmpty*
    .text.meth_ju_Collections_reverse* .text.meth_ju_HashMap_createHashedEntry* .text.meth_ju_HashMap_entryByKey*
    .text.meth_ju_HashMap_findNonNullKeyEntry* .text.meth_ju_HashMap_newElementArray* .text.meth_ju_HashMap_put*
    .text.meth_ju_HashSet__init_* .text.meth_ju_HashSet_iterator* .text.meth_ju_HashSet_size*
    .text.meth_ju_LinkedHashMapIterator_KeyIterator_next* .text.meth_ju_LinkedHashMapKeySet_iterator* .text.meth_ju_LinkedHashMap_keySet*
    .text.meth_ju_LinkedHashMap_newElementArray* .text.meth_ju_LinkedHashMap_put* .text.meth_ju_LinkedHashMap_putImpl*
    .text.meth_ju_List_of* .text.meth_ju_PriorityQueue_poll* .text.meth_ju_TemplateCollections_ImmutableArrayList_get*
    .text.meth_ju_TemplateCollections_ImmutableArrayList_size* .text.meth_la_Assembler_assemble* .text.meth_la_Assembler_encode*
    .text.meth_la_Assembler_settleNames* .text.meth_la_Assembly_report* .text.meth_la_Assembly_shownWarnings*
    .text.meth_la_Assembly_symbols* .text.meth_la_FinalChecks_run* .text.meth_la_Reporter_inOrder*
    .text.meth_lad_AddressDirectives_assemble* .text.meth_lad_BlockDirectives_assemble* .text.meth_lad_ConditionalDirectives_assemble*
    .text.meth_lad_Conditions_holds* .text.meth_lad_Directive__clinit_* .text.meth_lad_Directive_named* .text.meth_lad_Labels_define*
    .text.meth_lad_LinkageDirectives_assemble* .text.meth_lad_LinkageDirectives_declare* .text.meth_lad_MacroDirectives_assemble*
    .text.meth_lad_MacroDirectives_call* .text.meth_lad_ModuleDirectives_assemble* .text.meth_lad_NumberDirectives_assemble*
    .text.meth_lad_NumberDirectives_items* .text.meth_lad_PragmaDirectives_assemble* .text.meth_lad_SectionDirectives_assemble*
    .text.meth_lad_SourceDirectives_assemble* .text.meth_lad_StringDirectives_assemble* .text.meth_lad_StructureDirectives_addField*
    .text.meth_lad_StructureDirectives_assemble* .text.meth_lad_StructureDirectives_define*
    .text.meth_lad_StructureDirectives_defineSymbols* .text.meth_lad_StructureDirectives_named* .text.meth_lad_SymbolDirectives_assemble*
    .text.meth_lae_Emitter_checkedField* .text.meth_lae_Encoder_encode_lambda__1_0_compare* .text.meth_lae_Encoder_refer*
    .text.meth_lae_FieldWriter_write* .text.meth_lae_ModuleImages_size* .text.meth_lai_Branches_assemble*
    .text.meth_lai_IndexedOperands_afterOffset* .text.meth_lai_IndexedOperands_assemble* .text.meth_lai_IndexedOperands_refusesStep*
    .text.meth_lai_Instructions_assemble* .text.meth_lai_OffsetForm_encode* .text.meth_lai_OffsetForm_encodeSmallest*
    .text.meth_lai_Opcodes_withAddress* .text.meth_lai_OpenOffset__init_* .text.meth_lai_OpenOffset_attempt*
    .text.meth_lai_RegisterOperands_finishPair* .text.meth_lai_RegisterOperands_register* .text.meth_lao_ByteRuns_of*
    .text.meth_lao_ObjectBuilder_build* .text.meth_lao_OperandReader_displacement* .text.meth_lao_OperandReader_distance*
    .text.meth_lao_OperandReader_operandOf* .text.meth_lao_OperandReader_readKept* .text.meth_lao_OperandReader_span*
    .text.meth_lao_OperandReader_special* .text.meth_lao_OperandReader_symbol* .text.meth_lao_OperandReader_tryParse*
    .text.meth_lao_OperandReader_value* .text.meth_lao_Output_of* .text.meth_lao_RawFormats_addWithSpace* .text.meth_lao_Relocations_write*
    .text.meth_lap_Anchor_plus* .text.meth_lap_LineDiagnostics_wants* .text.meth_lap_Line_written* .text.meth_lap_Lines_size*
    .text.meth_lap_Omissions_cutLines* .text.meth_lap_Omissions_unendedSkip* .text.meth_lap_Options__init_* .text.meth_lap_Options_pragmas*
    .text.meth_lap_Origin_fullName* .text.meth_lap_PlacementChecks_overflow* .text.meth_lap_Pragma__clinit_* .text.meth_lap_Pragma_named*
    .text.meth_lap_Pragma_split* .text.meth_lap_ReportFacts_addTime* .text.meth_lap_ReportFacts_show* .text.meth_lap_Scopes_endAt*
    .text.meth_lap_SectionChecks_hasUnlinkableOperator_lambda__2_0_accept* .text.meth_lap_TextChecks_afterListOrAddress*
    .text.meth_lap_TextSpan_Fixed_end* .text.meth_lap_TextSpan_Fixed_line* .text.meth_lap_TextSpan_Fixed_start*
    .text.meth_lap_TextSpan_text* .text.meth_lar_BuiltIns_Entry_forProcessor* .text.meth_lar_BuiltIns_Entry_judge*
    .text.meth_lar_BuiltIns__init_* .text.meth_lar_BuiltIns_lookUp* .text.meth_lar_FinalValues_of* .text.meth_lar_FinalValues_shown*
    .text.meth_lar_Listing__init_* .text.meth_lar_Listing_next* .text.meth_lar_ReaderWiring__init_* .text.meth_lar_SourceProgram_filesRead*
    .text.meth_lar_SourceProgram_finalValue* .text.meth_lar_SourceReader_assembleOther* .text.meth_lar_SourceReader_readAndFetch*
    .text.meth_las_Addresses_here* .text.meth_las_Addresses_org* .text.meth_las_Addresses_real*
    .text.meth_las_Agenda__init__lambda__0_0_compare* .text.meth_las_Agenda_next* .text.meth_las_Agenda_postpone_lambda__6_0_accept*
    .text.meth_las_Counter__init_* .text.meth_las_Counter_advance* .text.meth_las_Counter_set* .text.meth_las_Expansion_advance*
    .text.meth_las_FinalSizing_settleAddresses* .text.meth_las_Input_openNextInput* .text.meth_las_Input_pop* .text.meth_las_Input_pushText*
    .text.meth_las_Name_compareFolded* .text.meth_las_Name_foldedBytes* .text.meth_las_Name_ofBranchPoint* .text.meth_las_Name_toString*
    .text.meth_las_Name_writeTo* .text.meth_las_Names_of* .text.meth_las_OpenLine_isPadding* .text.meth_las_Operand_kept*
    .text.meth_las_Operand_update* .text.meth_las_Operands_lookUp* .text.meth_las_Operands_refresh* .text.meth_las_Operands_wake*
    .text.meth_las_Probe_constant* .text.meth_las_Probe_estimate* .text.meth_las_Probe_evaluate* .text.meth_las_Resolver_closed*
    .text.meth_las_Resolver_run* .text.meth_las_Resolver_valueOf* .text.meth_las_Sizer_attempt* .text.meth_las_Sizer_enlist*
    .text.meth_las_Sizer_open* .text.meth_las_Sizer_retry* .text.meth_las_Sizer_settle* .text.meth_las_Sizer_sweep*
    .text.meth_las_SourceFiles__init_* .text.meth_las_SourceFiles_include* .text.meth_las_SourceFiles_prefixes*
    .text.meth_las_SourceFiles_read* .text.meth_las_Statement_expect* .text.meth_las_Statement_label* .text.meth_las_Statement_nextWord*
    .text.meth_las_Statement_operation* .text.meth_las_SymbolOrder_sort* .text.meth_las_SymbolOrder_sorted* .text.meth_las_SymbolTable_slot*
    .text.meth_las_Symbols_exported* .text.meth_las_TextSource_advance* .text.meth_las_Track_add* .text.meth_las_Track_select*
    .text.meth_lc_AssemblerCommand_accept* .text.meth_lc_AssemblerCommand_format* .text.meth_lc_AssemblerCommand_reports*
    .text.meth_lc_AssemblerCommand_run* .text.meth_lc_AssemblerOption_spec* .text.meth_lc_Main_run* .text.meth_lc_OptionReader_isPlain*
    .text.meth_lc_OptionReader_next* .text.meth_lc_OptionSpec_flag* .text.meth_lc_OptionSpec_oneOf* .text.meth_lc_OptionSpec_required*
    .text.meth_lc_Run_choice* .text.meth_lc_Run_refuseOverwriting* .text.meth_lc_Run_showDiagnostics* .text.meth_lc_Run_write*
    .text.meth_lc_SourceOptions__init_* .text.meth_lc_SourceOptions_define* .text.meth_lc_Tool_options* .text.meth_lc_Tool_values*
    .text.meth_ld_Diagnostics__init_* .text.meth_le_Algebra_areLike* .text.meth_le_Algebra_close* .text.meth_le_Algebra_combine*
    .text.meth_le_Algebra_copy* .text.meth_le_Algebra_product* .text.meth_le_Algebra_sum* .text.meth_le_Algebra_times*
    .text.meth_le_Operator_apply* .text.meth_le_Parser_binary* .text.meth_le_Parser_known* .text.meth_le_Parser_otherTerm*
    .text.meth_le_Simplifier__init_* .text.meth_le_Simplifier_pushEach* .text.meth_le_Simplifier_pushRun* .text.meth_le_Simplifier_simplify*
    .text.meth_le_SizeRangeList_add* .text.meth_le_SizeRangeList_finish* .text.meth_le_SizeRangeList_put* .text.meth_le_Sum_forEach*
    .text.meth_le_Sum_isIdentical* .text.meth_le_Sum_plus* .text.meth_le_Sum_sizeOf* .text.meth_le_Unknown_isIdentical*
    .text.meth_le_Unknown_subject* .text.meth_le_Value_forEach* .text.meth_lh_Cleanup_close* .text.meth_lh_Cleanup_remove*
    .text.meth_lh_Host_folderOf* .text.meth_lh_NativeCalls_rename* .text.meth_lh_NativeCalls_status* .text.meth_lh_NativeCalls_write*
    .text.meth_lh_NativeText_fromC* .text.meth_lh_NativeText_toC* .text.meth_lh_Outputs__init_* .text.meth_lh_Outputs_commit*
    .text.meth_lh_Outputs_commitAll* .text.meth_lh_Outputs_file* .text.meth_lh_Outputs_finish* .text.meth_lh_Outputs_printAll*
    .text.meth_lh_StagedOutput_add* .text.meth_lh_StagedOutput_commit* .text.meth_lh_StagedOutput_confirm*
    .text.meth_lh_StagedOutput_discard* .text.meth_lh_StagedOutput_finishWriting* .text.meth_lh_StagedOutput_isStaged*
    .text.meth_lh_SystemHost_create* .text.meth_lh_SystemHost_follow* .text.meth_lh_SystemHost_hiddenName* .text.meth_lh_SystemHost_read*
    .text.meth_lh_SystemHost_replace* .text.meth_lh_SystemHost_stage* .text.meth_lh_SystemHost_standardStream*
    .text.meth_lh_SystemHost_statusIfKnown* .text.meth_lh_WholeFile_read* .text.meth_li_Cycles_ofPostbyte* .text.meth_li_Decb_write*
    .text.meth_li_InputFiles_tryToRead* .text.meth_li_InstructionTable_compare* .text.meth_li_Instruction__init_*
    .text.meth_li_Instruction_nextField* .text.meth_li_Os9Checks_crc* .text.meth_li_Postbyte_of* .text.meth_li_Postbyte_ofAccumulator*
    .text.meth_lo_ObjectSection_baseSymbol* .text.meth_lo_ObjectSection_isBss* .text.meth_lo_ObjectWriter_symbols* .text.meth_lo_Slice_of*
    .text.meth_lt_Bytes_decimal* .text.meth_lt_Bytes_hexAtLeast* .text.meth_lt_Bytes_text* .text.meth_lt_Cursor_quotedOrWord*
    .text.meth_lt_Cursor_skipBlanks* .text.meth_lt_Cursor_skipWord* .text.meth_lt_LeadingNumber_digit* .text.meth_lt_LeadingNumber_read*
    .text.meth_lt_NameTable__init_* .text.meth_lt_NameTable_put* .text.meth_lt_NameTable_slot* .text.meth_lt_Pieces_1_next*
    .text.meth_lt_SavedText_decode* .text.meth_lt_Text_bytes* .text.meth_lt_Text_lower* .text.meth_lt_Text_ofInC* .text.meth_lt_Text_upper*
    .text.meth_lt_WordTable__init_* .text.meth_lt_WordTable_get* .text.meth_lt_WordTable_put*
    .text.meth_lt_WordTable_put_lambda__2_0_accept* .text.open_file* .text.startup.main* .text.supertypeof_jl_String*
    .text.supertypeof_lae_ModuleImages_Layer* .text.supertypeof_lap_Line* .text.supertypeof_lap_Macro_BodyLine*
    .text.supertypeof_las_OpenLine* .text.supertypeof_le_Constant* .text.supertypeof_le_Value* .text.teavm_createArrayClass*
    .text.teavm_fillArray* .text.teavm_fillIntArray* .text.unlikely.lean_initialize* .text.unlikely.main*
    .text.unlikely.meth_jl_AbstractStringBuilder_insert* .text.unlikely.meth_jl_Integer_numberOfLeadingZeros*
    .text.unlikely.meth_la_Assembler_assemble* .text.unlikely.meth_la_Assembler_encode* .text.unlikely.meth_lad_AddressDirectives_assemble*
    .text.unlikely.meth_lad_Conditions_holds* .text.unlikely.meth_lad_Directive__clinit_* .text.unlikely.meth_lad_ModuleDirectives_assemble*
    .text.unlikely.meth_lad_NumberDirectives_assemble* .text.unlikely.meth_lae_FieldWriter_write* .text.unlikely.meth_lai_Branches_assemble*
    .text.unlikely.meth_lai_Instructions_assemble* .text.unlikely.meth_lai_OpenOffset__init_* .text.unlikely.meth_lao_ObjectBuilder_build*
    .text.unlikely.meth_lao_Output_of* .text.unlikely.meth_lao_RawFormats_addWithSpace* .text.unlikely.meth_lap_Options__init_*
    .text.unlikely.meth_lar_BuiltIns__init_* .text.unlikely.meth_lar_BuiltIns_lookUp* .text.unlikely.meth_lar_ReaderWiring__init_*
    .text.unlikely.meth_lc_AssemblerCommand_accept* .text.unlikely.meth_lc_Main_run* .text.unlikely.meth_lc_OptionSpec_required*
    .text.unlikely.meth_lc_Tool_options* .text.unlikely.meth_lc_Tool_values* .text.unlikely.meth_le_Operator_apply*
    .text.unlikely.meth_lh_NativeCalls_status* .text.unlikely.meth_li_Postbyte_ofAccumulator* .text.unlikely.meth_lt_Bytes_grow*
    .text.unlikely.meth_lt_WordTable__init_*
  )
} } INSERT BEFORE .text;
SECTIONS { .data.written : {
  *(
    .data.Arr_B_Cls .data.Arr_I_Cls .data.jl_Boolean_Cls .data.jl_Byte_Cls .data.jl_Character_Cls .data.jl_Integer_Cls .data.jl_Long_Cls
    .data.jl_Object_Cls .data.jl_StackTraceElement_Cls .data.jl_String_Cls .data.jl_Thread_Cls .data.jl_Throwable_Cls
    .data.ju_Collections_Cls .data.ju_Comparator_NaturalOrder_Cls .data.ju_HashMap_HashEntry_Cls
    .data.ju_LinkedHashMap_LinkedHashMapEntry_Cls .data.ju_TreeMap_TreeNode_Cls .data.ju_TreeSet_Cls .data.laa_ForeignForms_Cls
    .data.laa_HiddenDefinitions_1_Cls .data.laa_HiddenDefinitions_Reason_Cls .data.laa_OtherAssemblers_Part_Cls .data.laa_RegisterAdvice_Cls
    .data.lad_AddressDirectives_1_Cls .data.lad_Assertion_Cls .data.lad_Conditions_1_Cls .data.lad_Directive_Cls
    .data.lad_Directive_Family_Cls .data.lad_Handler_Cls .data.lad_ModuleDirectives_1_Cls .data.lad_NumberDirectives_1_Cls
    .data.lae_Encoder_1_Cls .data.lae_ExtensionHost_1_Cls .data.lae_FieldWriter_1_Cls .data.lae_ModuleImages_Layer_Cls
    .data.lai_Instructions_1_Cls .data.lai_RegisterOperands_Cls .data.lao_Output_1_Cls .data.lao_Relocations_1_Cls .data.lap_FieldKind_Cls
    .data.lap_Format_Cls .data.lap_Line_Cls .data.lap_Locations_1_Cls .data.lap_Macro_BodyLine_Cls .data.lap_Options_Goal_Cls
    .data.lap_Origin_Kind_Cls .data.lap_Pragma_Cls .data.lap_ValueChecks_1_Cls .data.lar_BuiltIns_Cls .data.lar_BuiltIns_Entry_Cls
    .data.lar_ReaderWiring_1_Cls .data.lar_SymbolEntry_Cls .data.las_Attempt_Cls .data.las_Name_Cls .data.las_OpenLine_Cls
    .data.las_Operand_Cls .data.las_Outcome_Cls .data.las_Probe_Page_Cls .data.las_Statement_Shape_Cls .data.las_SymbolOrder_Key_Cls
    .data.las_Symbol_Cls .data.las_Unknowns_Cls .data.lc_ArchiveCommand_1_Cls .data.lc_ArchiveOption_Cls .data.lc_AssemblerCommand_1_Cls
    .data.lc_AssemblerOption_Cls .data.lc_CommonOption_Cls .data.lc_CpuRegister_Cls .data.lc_DecodedCode_Cls .data.lc_Event_Cls
    .data.lc_InterruptLines_1_Cls .data.lc_LinkCommand_1_Cls .data.lc_LinkOption_Cls .data.lc_NativeMain_Cls .data.lc_ObjdumpCommand_1_Cls
    .data.lc_ObjdumpOption_Cls .data.lc_Registers_1_Cls .data.lc_SimulatorCommand_1_Cls .data.lc_SimulatorOption_Cls .data.lc_Step_Cls
    .data.lc_TestCommand_1_Cls .data.lc_TestOption_Cls .data.lc_Tool_1_Cls .data.lc_Tool_Cls .data.ld_ArchiveProblem_Cls
    .data.ld_AssertProblem_Cls .data.ld_CommandProblem_Cls .data.ld_FileProblem_Cls .data.ld_LinkProblem_Cls .data.ld_NamedWarning_Cls
    .data.ld_Note_Role_Cls .data.ld_RelocationText_Cls .data.ld_RunProblem_Cls .data.ld_ScriptProblem_Cls .data.ld_Severity_Cls
    .data.ld_SourcePitfall_Cls .data.ld_SourceProblem_Cls .data.ld_Style_Cls .data.ld_TestProblem_Cls .data.le_Operator_1_Cls
    .data.le_Operator_Cls .data.le_SizeRange_Cls .data.le_Unknown_Cls .data.le_Value_Cls .data.lh_ErrorKind_Cls .data.lh_FileStatus_Type_Cls
    .data.lh_UpdateLock_Cls .data.li_Decoder_1_Cls .data.li_ImageSymbol_Cls .data.li_InstructionTable_Cls .data.li_InstructionWriter_1_Cls
    .data.li_InstructionWriter_Cls .data.li_InstructionWriter_Use_Cls .data.li_MemoryUse_Use_Cls .data.li_Opcode_1_Cls .data.li_Opcode_Cls
    .data.li_Postbyte_1_Cls .data.li_Processor_Cls .data.li_Register_Cls .data.li_Span_Cls .data.li_Span_Content_Cls .data.li_Syntax_Cls
    .data.li_TrueCycles_1_Cls .data.ll_Instance_Cls .data.ll_LinkFormat_Cls .data.ll_LinkedSymbol_Kind_Cls .data.ll_OutputWriter_1_Cls
    .data.ll_Script_Filter_Cls .data.ll_SymbolIndex_Cls .data.lm_Faults_1_Cls .data.lm_Machine_Halt_Cls .data.lm_Observer_Cls
    .data.lm_Profile_Cost_Cls .data.lm_Profile_Routine_Cls .data.lm_Subroutine_Ending_Cls .data.lo_ArchiveFile_Cls
    .data.lo_ArchiveReader_Ending_Cls .data.lo_ObjectFile_Cls .data.lo_ObjectSymbol_Cls .data.lo_Slice_Cls .data.lo_WrongFile_1_Cls
    .data.lt_ActionReader_1_Cls .data.lt_Checkpoint_Action_Cls .data.lt_Checkpoint_Cls .data.lt_Formula_1_Cls .data.lt_IdleChecks_1_Cls
    .data.lt_Reading_RegisterBits_Cls .data.lt_TestDirective_Cls .data.lt_WordTable_Entry_Cls .data.otbcr_CResources_Cls
    .data.otbcr_CResources_Resource_Cls .data.otr_EventQueue_Node_Cls
  )
} } INSERT AFTER .data;
